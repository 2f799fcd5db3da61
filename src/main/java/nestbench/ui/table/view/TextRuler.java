package nestbench.ui.table.view;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import nestbench.ui.common.Fonts;
import nestbench.words.Words;

/** Adds up the widths of single letters, which is near enough, and far quicker than laying out thousands of texts. */
final class TextRuler {
    private final Text sample = new Text();
    private final double[] ofAscii = new double[128];
    private final Map<Character, Double> ofOthers = new HashMap<>();

    TextRuler(FontWeight weight, double size) {
        sample.setFont(Font.font(Fonts.familyFor(Words.language()), weight, size));
    }

    double widthOf(String text) {
        double width = 0;
        for (int index = 0; index < text.length(); index++) {
            width += widthOf(text.charAt(index));
        }
        return width;
    }

    private double widthOf(char letter) {
        if (letter >= ofAscii.length) {
            return ofOthers.computeIfAbsent(letter, this::measure);
        }
        if (ofAscii[letter] == 0) {
            ofAscii[letter] = measure(letter);
        }
        return ofAscii[letter];
    }

    private double measure(char letter) {
        sample.setText(String.valueOf(letter));
        return sample.getLayoutBounds().getWidth();
    }
}
