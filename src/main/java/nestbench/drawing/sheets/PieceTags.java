package nestbench.drawing.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.cutting.FenceStep;
import nestbench.model.geometry.Rect;

/** The letters of the pieces that the cut list speaks of. Each stands in its piece's bottom left corner, which is where the fence measures from. */
final class PieceTags {
    /** A piece must be this wide on paper to take a tag of full size. */
    static final double HEIGHT = 8.5;

    private static final double LEAST_HEIGHT = 6;

    private record Piece(String letter, Rect outline) {}

    private record Tag(String letter, Box box) {}

    private final List<Tag> tags = new ArrayList<>();
    private final List<Rect> untagged = new ArrayList<>();

    PieceTags(List<FenceStep> steps, Viewport view) {
        Map<String, Piece> pieces = new LinkedHashMap<>();
        steps.forEach(step -> pieces.putIfAbsent(step.piece(), new Piece(step.piece(), step.outline())));
        // The first is the sheet itself.
        pieces.values().stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        piece -> List.of(piece.outline().x(), piece.outline().y()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(nested -> place(nested, view));
    }

    List<Box> boxes() {
        return tags.stream().map(Tag::box).toList();
    }

    /** The pieces that are too small for their tags at this scale. */
    List<Rect> untagged() {
        return untagged;
    }

    void paint(Surface surface) {
        for (Tag tag : tags) {
            surface.fill(tag.box().inset(0.3), Colour.INK);
            surface.centredText(
                    tag.letter(),
                    tag.box().centreX(),
                    tag.box().centreY(),
                    TextStyle.strong(0.78 * tag.box().height()).in(Colour.PAPER),
                    false);
        }
    }

    /** Pieces that share a corner get their tags in a row, the largest piece first, inside the smallest piece that holds them. */
    private void place(List<Piece> nested, Viewport view) {
        if (nested.isEmpty()) {
            return;
        }
        Rect smallest = nested.get(nested.size() - 1).outline();
        Box room = view.box(smallest);
        double aspect = 0.4
                + 0.6
                        * nested.stream()
                                .mapToInt(piece -> piece.letter().length())
                                .max()
                                .orElseThrow();
        double side = Math.min(room.height(), room.width() / aspect / nested.size());
        double stacked = Math.min(room.height() / nested.size(), room.width() / aspect);
        boolean upwards = side < HEIGHT && stacked > side;
        double height = Math.min(HEIGHT, Math.max(side, stacked));
        if (height < LEAST_HEIGHT) {
            untagged.add(smallest);
            place(nested.subList(0, nested.size() - 1), view);
            return;
        }
        for (int index = 0; index < nested.size(); index++) {
            tags.add(new Tag(
                    nested.get(index).letter(),
                    new Box(
                            room.x() + (upwards ? 0 : index * aspect * height),
                            room.bottom() - (upwards ? index + 1 : 1) * height,
                            aspect * height,
                            height)));
        }
    }
}
