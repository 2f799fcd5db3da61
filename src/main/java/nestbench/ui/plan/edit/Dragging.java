package nestbench.ui.plan.edit;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import org.jspecify.annotations.Nullable;

/** Follows the pointer while it drags parts: over the sheet, onto a line of the layouts, or to the tray. */
public final class Dragging {
    /** A line that is only crossed on the way to another must not bring its sheet forward. */
    private static final Duration WAIT_OVER_A_LINE = Duration.millis(350);

    private static final PseudoClass AIMED_AT = PseudoClass.getPseudoClass("aimed-at");

    private final PlanViewModel plans;
    private final EditViewModel edits;
    private final LayoutCanvas canvas;
    private final PauseTransition waiting = new PauseTransition(WAIT_OVER_A_LINE);
    private @Nullable Node aimedAt;

    public Dragging(PlanViewModel plans, EditViewModel edits, LayoutCanvas canvas) {
        this.plans = plans;
        this.edits = edits;
        this.canvas = canvas;
        edits.carry().subscribe(carry -> {
            if (carry.isEmpty()) {
                aimAt(null);
            }
        });
    }

    void moved(MouseEvent event) {
        if (edits.carry().get().isPresent()) {
            canvas.requestFocus();
            Node target = targetOf(event);
            aimAt(target);
            Point2D point = canvas.sceneToLocal(event.getSceneX(), event.getSceneY());
            canvas.view()
                    .filter(view -> canvas.equals(target))
                    .ifPresentOrElse(
                            view -> edits.carryTo(view.sheetX(point.getX()), view.sheetY(point.getY())),
                            edits::carryOffTheSheet);
        }
    }

    void released(MouseEvent event) {
        if (edits.carry().get().isEmpty()) {
            return;
        }
        moved(event);
        Node target = aimedAt;
        if (target instanceof TrayView) {
            edits.toTheTray();
        } else if (target != null && target.getUserData() instanceof ShownLayout layout) {
            edits.putOn(layout);
        } else {
            edits.putDown();
        }
    }

    private @Nullable Node targetOf(MouseEvent event) {
        return Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .filter(node ->
                        node.equals(canvas) || node instanceof TrayView || node.getUserData() instanceof ShownLayout)
                .findFirst()
                .orElse(null);
    }

    private void aimAt(@Nullable Node target) {
        if (Objects.equals(target, aimedAt)) {
            return;
        }
        waiting.stop();
        Stream.of(aimedAt, target)
                .filter(Objects::nonNull)
                .forEach(node -> node.pseudoClassStateChanged(AIMED_AT, node.equals(target)));
        aimedAt = target;
        if (target != null && target.getUserData() instanceof ShownLayout layout) {
            waiting.setOnFinished(done -> plans.choose(layout));
            waiting.playFromStart();
        }
    }
}
