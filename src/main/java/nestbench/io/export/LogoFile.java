package nestbench.io.export;

import static nestbench.words.Words.tr;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import nestbench.io.InputFile;
import nestbench.model.BadInputException;
import nestbench.model.pricing.Logo;

/** Reads a picture as a logo, made as small as a letterhead needs. */
public final class LogoFile {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "gif", "bmp");

    private static final int MOST_WIDTH = 900;
    private static final int MOST_HEIGHT = 300;
    private static final long MOST_PIXELS_READ = 40_000_000;

    private LogoFile() {}

    public static Logo read(Path file) {
        BufferedImage image = decode(InputFile.read(file), file.toString());
        double scale =
                Math.min(1, Math.min((double) MOST_WIDTH / image.getWidth(), (double) MOST_HEIGHT / image.getHeight()));
        BufferedImage small = new BufferedImage(
                (int) Math.max(1, scale * image.getWidth()),
                (int) Math.max(1, scale * image.getHeight()),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = small.createGraphics();
        graphics.drawImage(
                image.getScaledInstance(small.getWidth(), small.getHeight(), Image.SCALE_AREA_AVERAGING), 0, 0, null);
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(small, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Logo.of(png.toByteArray());
    }

    static BufferedImage decode(byte[] png) {
        return decode(png, tr("The logo"));
    }

    /** Its size is read first, since a small file can unpack to more than memory holds. */
    private static BufferedImage decode(byte[] bytes, String name) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS_READ) {
                return reader.read(0);
            }
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(tr("{0} is not a picture that can be read; choose a PNG or a JPEG.", name), e);
        }
        throw new BadInputException(tr("{0} has over 40 million pixels; choose a smaller picture.", name));
    }
}
