package nestbench.ui.plan.edit;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.service.edit.DropOutcome;
import nestbench.service.edit.Move;
import org.jspecify.annotations.Nullable;

/** What lies over the drawing while it is edited: what is chosen, where carried parts can go, and why they cannot. */
final class EditMarks extends Pane {
    private static final double MOST_WIDTH_OF_A_REASON = 380;
    private static final double GAP = 8;

    private final EditViewModel edits;
    private final Pane places = new Pane();
    private final Rectangle chosen = styled(new Rectangle(), "selection");
    private final Rectangle target = styled(new Rectangle(), "drop-target");
    private final Rectangle carried = styled(new Rectangle(), "carried");
    private final Label reason = styled(new Label(), "drop-reason");
    private List<Object> placesShown = List.of();

    EditMarks(EditViewModel edits) {
        this.edits = edits;
        setManaged(false);
        setMouseTransparent(true);
        setClip(new Rectangle());
        places.getStyleClass().add("drop-places");
        reason.setId("drop-reason");
        reason.setWrapText(true);
        reason.setManaged(false);
        getChildren().addAll(places, chosen, target, carried, reason);
    }

    void show(@Nullable Viewport view, double width, double height) {
        resize(width, height);
        place((Rectangle) getClip(), new Box(0, 0, width, height));
        setVisible(view != null);
        if (view == null) {
            return;
        }
        Optional<MovingParts> carry = edits.carry().get();
        DropOutcome drop = carry.map(MovingParts::drop).orElse(null);
        showPlaces(carry.filter(held -> !held.swaps()).map(MovingParts::places).orElse(List.of()), view);
        Optional<Box> selected = edits.selection()
                .get()
                .filter(any -> !(drop instanceof DropOutcome.Allowed))
                .map(Selection::outline)
                .map(view::box);
        Optional<Box> held = carry.map(MovingParts::outline).map(view::box);
        place(chosen, selected.orElse(null));
        place(target, drop instanceof DropOutcome.Allowed allowed ? view.box(allowed.place()) : null);
        place(carried, held.orElse(null));
        carried.pseudoClassStateChanged(PseudoClass.getPseudoClass("refused"), drop instanceof DropOutcome.Refused);
        reason.pseudoClassStateChanged(PseudoClass.getPseudoClass("allowed"), drop instanceof DropOutcome.Allowed);
        reason.setText(
                drop instanceof DropOutcome.Refused refused
                        ? refused.reason()
                        : drop instanceof DropOutcome.Allowed allowed && allowed.swaps()
                                ? tr("They change places")
                                : edits.refusal().get());
        showReason(held.or(() -> selected).orElse(new Box(width / 2, 0, 0, 0)));
    }

    /** A free space lights up whole. A place between other parts is an outline, since they would make way. */
    private void showPlaces(List<Move.Place> all, Viewport view) {
        if (!placesShown.equals(List.of(all, view))) {
            placesShown = List.of(all, view);
            places.getChildren()
                    .setAll(Stream.concat(
                                    all.stream()
                                            .filter(Move.Place::pushes)
                                            .map(Move.Place::outline)
                                            .distinct()
                                            .map(outline -> mark(view.box(outline), "between")),
                                    all.stream()
                                            .filter(place -> !place.pushes())
                                            .map(Move.Place::space)
                                            .distinct()
                                            .map(space -> mark(view.box(space), "space")))
                            .toList());
        }
    }

    /** Below what it speaks of, or above where there is no room, and never cut off. */
    private void showReason(Box subject) {
        reason.setVisible(!reason.getText().isEmpty());
        reason.applyCss();
        double width = Math.min(Math.ceil(reason.prefWidth(-1)), Math.min(MOST_WIDTH_OF_A_REASON, getWidth()));
        double height = reason.prefHeight(width);
        double top =
                subject.bottom() + GAP + height <= getHeight() ? subject.bottom() + GAP : subject.y() - GAP - height;
        reason.resizeRelocate(
                Math.max(0, Math.min(subject.centreX() - width / 2, getWidth() - width)),
                Math.max(0, top),
                width,
                height);
    }

    private static Rectangle mark(Box box, String style) {
        Rectangle mark = styled(new Rectangle(), style);
        place(mark, box);
        return mark;
    }

    private static void place(Rectangle mark, @Nullable Box box) {
        mark.setVisible(box != null);
        if (box != null) {
            mark.setX(box.x());
            mark.setY(box.y());
            mark.setWidth(box.width());
            mark.setHeight(box.height());
        }
    }
}
