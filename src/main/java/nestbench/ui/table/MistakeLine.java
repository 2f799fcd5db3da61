package nestbench.ui.table;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import nestbench.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first thing that is wrong, which a click goes to. It takes no room while nothing is. */
public final class MistakeLine extends Label {
    public MistakeLine(ObservableList<Mistake> mistakes, Consumer<Mistake> goTo) {
        setId("mistake");
        getStyleClass().add("mistake");
        setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
        textProperty().bind(Bindings.createStringBinding(() -> describe(mistakes), mistakes));
        setOnMouseClicked(event -> mistakes.stream().findFirst().ifPresent(goTo));
        Controls.asNotice(this);
    }

    private static String describe(List<Mistake> mistakes) {
        return mistakes.size() > 1
                ? tr("{0} And {1} more.", mistakes.get(0).description(), mistakes.size() - 1)
                : mistakes.isEmpty() ? "" : mistakes.get(0).description();
    }
}
