/**
 * Layouts as shapes and text. Painters draw on a {@link nestbench.drawing.surface.Surface}, which the screen, PDF and PNG each
 * implement, so they cannot disagree. Positions are in points from the top left, as doubles: a picture decides no fit.
 */
@NullMarked
package nestbench.drawing;

import org.jspecify.annotations.NullMarked;
