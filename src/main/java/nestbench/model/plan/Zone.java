package nestbench.model.plan;

import nestbench.model.geometry.Rect;

/** A piece of a layout that means something in its method's terms. It is drawn to show the structure, and changes no cut. */
public record Zone(Role role, Rect rect) {
    /** From the largest kind of piece to the smallest. */
    public enum Role {
        SEGMENT,
        LAYER,
        SECTION,
        STRIP,
        BLOCK
    }
}
