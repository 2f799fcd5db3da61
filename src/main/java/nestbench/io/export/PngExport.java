package nestbench.io.export;

import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import nestbench.drawing.surface.Picture;

/** A picture as a PNG. */
final class PngExport {
    private static final double PIXELS_A_POINT = 2;

    /** At four bytes each, this keeps the image within 100 MB of heap. */
    private static final double MOST_PIXELS = 25e6;

    private PngExport() {}

    static void write(Picture picture, OutputStream out) throws IOException {
        double scale = Math.min(PIXELS_A_POINT, Math.sqrt(MOST_PIXELS / (picture.width() * picture.height())));
        ImageIO.write(PictureImage.of(picture, scale), "png", out);
    }
}
