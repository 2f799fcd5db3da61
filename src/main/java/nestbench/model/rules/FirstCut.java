package nestbench.model.rules;

import java.util.List;
import nestbench.model.geometry.Axis;

/** Which edge of the sheet the first stage of cuts runs parallel to. */
public enum FirstCut {
    ANY,
    LENGTH,
    WIDTH;

    /** The axes on which the first stage may cut. */
    public List<Axis> axes() {
        return switch (this) {
            case ANY -> List.of(Axis.Y, Axis.X);
            case LENGTH -> List.of(Axis.Y);
            case WIDTH -> List.of(Axis.X);
        };
    }
}
