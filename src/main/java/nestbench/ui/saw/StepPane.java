package nestbench.ui.saw;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.stream.Stream;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.ui.common.Controls;
import nestbench.ui.common.TintSwatch;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The step in words: the piece to take, the fence's setting, and what comes off. */
final class StepPane extends VBox {
    StepPane(SawViewModel model, DoubleExpression textSize) {
        getStyleClass().add("step");
        ObservableValue<Instruction> told = model.state().map(SawViewModel.State::instruction);
        Label piece = Controls.notice(told.map(Instruction::piece), "piece");
        piece.setId("saw-piece");
        Label turn = Controls.shownWhen(
                told.map(Instruction::turn), styled(new Label(tr("Turn it"), new FontIcon(Feather.ROTATE_CW)), "turn"));
        turn.setId("saw-turn");
        turn.setMinWidth(USE_PREF_SIZE);
        VBox inHand = new VBox(piece, Controls.notice(told.map(Instruction::pieceDetails), "detail"));
        HBox.setHgrow(inHand, Priority.ALWAYS);
        VBox setting = styled(
                new VBox(
                        Controls.notice(told.map(Instruction::action), "action"),
                        new LargeFigure(
                                told.map(Instruction::figure),
                                model.job().unit().label()),
                        Controls.notice(told.map(Instruction::repeat), "repeat")),
                "setting");
        VBox list = styled(new VBox(), "step-list");
        list.setId("saw-list");
        ScrollPane scroller = styled(new ScrollPane(list), "edge-to-edge");
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(false);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        Runnable fill = () -> {
            list.getChildren()
                    .setAll(model.state().get().list().stream()
                            .flatMap(section -> nodes(section, textSize.get()))
                            .toList());
            scroller.setVvalue(0);
        };
        model.state().subscribe(state -> fill.run());
        textSize.addListener((property, before, now) -> fill.run());
        getChildren().addAll(styled(new HBox(inHand, turn), "row"), setting, scroller);
    }

    private static Stream<Node> nodes(StepList.Section section, double textSize) {
        return Stream.concat(
                Stream.of(wrapped(section.heading(), "heading")),
                section.entries().stream().map(entry -> row(entry, textSize)));
    }

    private static Node row(StepList.Entry entry, double textSize) {
        Label title = wrapped(entry.title(), "name");
        if (entry.tint() != null) {
            title.setGraphic(new TintSwatch(entry.tint(), textSize));
        }
        HBox.setHgrow(title, Priority.ALWAYS);
        Label count = styled(new Label(entry.count()), "count");
        count.setMinWidth(USE_PREF_SIZE);
        VBox row = styled(new VBox(styled(new HBox(title, count), "row")), "entry");
        entry.details().forEach(detail -> row.getChildren().add(wrapped(detail, "note")));
        return row;
    }

    private static Label wrapped(String text, String styleClass) {
        return Controls.asNotice(styled(new Label(text), styleClass));
    }
}
