package nestbench.model.pricing;

import static nestbench.words.Words.tr;

import java.nio.ByteBuffer;
import java.util.Base64;
import nestbench.model.BadValueException;

/**
 * A shop's logo.
 *
 * @param base64 of a PNG
 */
public record Logo(String base64) {
    private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;

    /** Where the header of every PNG has its width, which its height follows. */
    private static final int WIDTH_AT = 16;

    /** Throws {@link BadValueException} unless it is one. */
    public Logo {
        if (!isPng(base64)) {
            throw new BadValueException(tr("the logo is not a PNG picture; choose it again"));
        }
    }

    public static Logo of(byte[] png) {
        return new Logo(Base64.getEncoder().encodeToString(png));
    }

    public byte[] png() {
        return Base64.getDecoder().decode(base64);
    }

    /** Its width over its height. */
    public double aspect() {
        ByteBuffer header = ByteBuffer.wrap(png());
        return (double) header.getInt(WIDTH_AT) / header.getInt(WIDTH_AT + Integer.BYTES);
    }

    private static boolean isPng(String base64) {
        try {
            ByteBuffer header = ByteBuffer.wrap(Base64.getDecoder().decode(base64));
            return header.getLong(0) == PNG_SIGNATURE
                    && header.getInt(WIDTH_AT) > 0
                    && header.getInt(WIDTH_AT + Integer.BYTES) > 0;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }
}
