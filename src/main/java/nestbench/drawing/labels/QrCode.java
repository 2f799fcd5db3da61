package nestbench.drawing.labels;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;

/** A QR code as filled boxes, which stay sharp on any printer. */
final class QrCode {
    private static final int LONGEST_CODE = 120;

    private QrCode() {}

    static void paint(Surface surface, String text, Box box) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(
                            text.substring(0, Math.min(LONGEST_CODE, text.length())),
                            ErrorCorrectionLevel.M,
                            Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("A text this short always fits a QR code", e);
        }
        double side = box.width() / modules.getWidth();
        for (int row = 0; row < modules.getHeight(); row++) {
            for (int from = 0, to = 1; to <= modules.getWidth(); to++) {
                if (to == modules.getWidth() || modules.get(to, row) != modules.get(from, row)) {
                    if (modules.get(from, row) == 1) {
                        surface.fill(
                                new Box(box.x() + from * side, box.y() + row * side, (to - from) * side, side),
                                Colour.of(0));
                    }
                    from = to;
                }
            }
        }
    }
}
