package nestbench.service.edit;

import org.jspecify.annotations.Nullable;

/**
 * What a planner has picked up.
 *
 * @param from null for the tray
 * @param copies how many there are to take: one on each sheet of the layout, or so many in the tray
 */
public record Held(Group group, @Nullable Sheet from, int copies) {
    public static Held on(Sheet sheet, Group group) {
        return new Held(group, sheet, sheet.layout().count());
    }

    public boolean isOn(Sheet sheet) {
        return from != null && from.index() == sheet.index();
    }
}
