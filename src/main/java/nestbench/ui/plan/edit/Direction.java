package nestbench.ui.plan.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;

/** Where an arrow key points, on a sheet. */
public enum Direction {
    LEFT,
    RIGHT,
    DOWN,
    UP;

    /** The nearest that lies this way. One that is straight ahead wins over a nearer one to the side. */
    <T> Optional<T> next(Rect from, List<T> all, Function<T, Rect> placeOf) {
        Axis axis = this == LEFT || this == RIGHT ? Axis.X : Axis.Y;
        int sign = this == RIGHT || this == UP ? 1 : -1;
        Axis across = axis.other();
        return all.stream()
                .filter(one -> sign * (placeOf.apply(one).middle(axis) - from.middle(axis)) > 0)
                .min(Comparator.comparing(
                        placeOf,
                        Comparator.<Rect, Boolean>comparing(place -> place.end(across) <= from.start(across)
                                        || from.end(across) <= place.start(across))
                                .thenComparing(place -> sign > 0
                                        ? place.start(axis) <= from.start(axis)
                                        : place.end(axis) >= from.end(axis))
                                .thenComparingLong(place -> sign > 0 ? place.start(axis) : -place.end(axis))
                                .thenComparingLong(place -> Math.abs(place.start(across) - from.start(across)))));
    }
}
