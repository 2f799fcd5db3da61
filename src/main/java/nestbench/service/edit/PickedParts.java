package nestbench.service.edit;

import org.jspecify.annotations.Nullable;

/**
 * What a planner has picked up.
 *
 * @param from null for the tray
 * @param copies how many there are to take: one on each sheet of the layout, or so many in the tray
 */
public record PickedParts(PartGroup group, @Nullable EditedSheet from, int copies) {
    public static PickedParts on(EditedSheet sheet, PartGroup group) {
        return new PickedParts(group, sheet, sheet.layout().count());
    }

    public boolean isOn(EditedSheet sheet) {
        return from != null && from.index() == sheet.index();
    }
}
