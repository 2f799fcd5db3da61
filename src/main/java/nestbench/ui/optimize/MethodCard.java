package nestbench.ui.optimize;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.styled;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import nestbench.ui.pictures.MethodSketches;
import nestbench.ui.pictures.RulePicture;

/** A method's picture, its name, and who wants it; or in place of that, why it cannot take the job. */
public final class MethodCard extends HBox {
    private static final double PICTURE_SCALE = 0.68;

    public MethodCard(Solver method, Optional<String> refusal) {
        getStyleClass().add("method-card");
        getStylesheets().add(styleSheet());
        RulePicture picture = new RulePicture(PICTURE_SCALE);
        picture.show(MethodSketches.of(method.id()));
        picture.setOpacity(refusal.isPresent() ? 0.4 : 1);
        Label name = styled(new Label(Methods.titleOf(method.id())), refusal.isPresent() ? "text-muted" : "text-bold");
        Label line = styled(new Label(refusal.orElseGet(method::purpose)), "text-muted");
        getChildren().addAll(picture, new VBox(name, line));
        setAccessibleText(name.getText() + ". " + line.getText());
    }

    static String styleSheet() {
        return requireNonNull(MethodCard.class.getResource("/nestbench/methods.css"))
                .toExternalForm();
    }
}
