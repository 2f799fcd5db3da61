package nestbench.ui.table.view;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Mistake;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first thing that is wrong, with the way to it. It takes no room while nothing is. */
public final class MistakeLine extends HBox {
    public MistakeLine(ObservableList<Mistake> mistakes, Consumer<Mistake> goTo) {
        Runnable goToTheFirst = () -> mistakes.stream().findFirst().ifPresent(goTo);
        Label text = Controls.notice(Bindings.createStringBinding(() -> describe(mistakes), mistakes));
        text.setId("mistake");
        text.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
        setOnMouseClicked(event -> goToTheFirst.run());
        Button button = Controls.textButton("go-to-mistake", tr("Go to it"), goToTheFirst, "small");
        button.setFocusTraversable(false);
        getChildren().addAll(text, button);
        getStyleClass().addAll("mistake", "mistake-line");
        Controls.addStyleSheet(this, "entry");
        Controls.shownWhen(text.visibleProperty(), this);
    }

    private static String describe(List<Mistake> mistakes) {
        return mistakes.size() > 1
                ? tr("{0} And {1} more.", mistakes.get(0).description(), mistakes.size() - 1)
                : mistakes.isEmpty() ? "" : mistakes.get(0).description();
    }
}
