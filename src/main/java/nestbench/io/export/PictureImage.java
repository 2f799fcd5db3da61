package nestbench.io.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Picture;
import nestbench.drawing.surface.Surface;

/** A picture as pixels, set exactly as it is on paper. */
public final class PictureImage {
    private PictureImage() {}

    /** On white. */
    public static BufferedImage of(Picture picture, double pixelsAPoint) {
        BufferedImage image = new BufferedImage(
                (int) (pixelsAPoint * picture.width()),
                (int) (pixelsAPoint * picture.height()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(pixelsAPoint, pixelsAPoint);
            Surface surface = new GraphicsSurface(graphics);
            surface.fill(new Box(0, 0, picture.width(), picture.height()), Colour.PAPER);
            picture.paint(surface);
        } finally {
            graphics.dispose();
        }
        return image;
    }
}
