package nestbench;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import nestbench.model.library.Library;
import nestbench.model.pricing.Logo;
import nestbench.stock.StockRoom;

/** Libraries for tests. */
public final class Libraries {
    private Libraries() {}

    /** The one in the stock room of version 4: three materials, a band, a machine beside the examples, and a letterhead. */
    public static Library stored() {
        return new StockRoom(Fixtures.resource("formats/stock-4.db")).library().orElseThrow();
    }

    public static Logo logo() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Logo.of(png.toByteArray());
    }
}
