package nestbench.ui.saw;

import static nestbench.ui.common.Controls.styled;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.scene.transform.Scale;

/** A figure with its unit. One that is too long shrinks, since a fence setting must never be cut short. */
final class LargeFigure extends Region {
    private final TextFlow line;
    private final Scale shrinking = new Scale();

    LargeFigure(ObservableValue<String> figure, String unit) {
        Text digits = styled(new Text(), "digits");
        digits.setId("saw-figure");
        digits.textProperty().bind(figure);
        line = new TextFlow(digits, styled(new Text(" " + unit), "unit"));
        line.getTransforms().add(shrinking);
        getChildren().add(line);
        setMinSize(0, USE_PREF_SIZE);
    }

    @Override
    protected void layoutChildren() {
        line.autosize();
        double scale = Math.min(1, getWidth() / line.getWidth());
        shrinking.setX(scale);
        shrinking.setY(scale);
        line.relocate(0, (getHeight() - scale * line.getHeight()) / 2);
    }
}
