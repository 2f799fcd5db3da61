package nestbench.model.job;

import nestbench.model.ExtraFields;
import nestbench.model.geometry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A board, a plate or a glass.
 *
 * @param grain whether its items keep their length along the sheet's, unless they say otherwise
 */
public record Material(String id, @Nullable Long thickness, boolean grain, ExtraFields extras) {
    public Material converted(Unit from, Unit to) {
        return new Material(id, thickness == null ? null : from.convert(thickness, to), grain, extras);
    }
}
