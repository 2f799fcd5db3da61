package nestbench.ui.plan.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nestbench.model.geometry.Rect;
import nestbench.service.edit.EditedSheet;
import nestbench.service.edit.PartGroup;
import org.jspecify.annotations.Nullable;

/**
 * What is chosen on the sheet: some parts, or a piece of waste.
 *
 * @param parts null for waste
 */
public record Selection(Rect outline, @Nullable PartGroup parts) {
    static Selection of(PartGroup parts) {
        return new Selection(parts.outline(), parts);
    }

    /** Each part, and each leftover that is large enough to see. */
    static List<Selection> allOn(EditedSheet sheet) {
        long least =
                Math.max(sheet.stock().size().length(), sheet.stock().size().width()) / 100;
        return Stream.concat(
                        sheet.groups().stream().map(Selection::of),
                        sheet.leftovers().stream()
                                .filter(piece -> Math.min(piece.length(), piece.width()) >= least)
                                .map(piece -> new Selection(piece, null)))
                .toList();
    }

    static Optional<Selection> at(EditedSheet sheet, long x, long y) {
        return sheet.groupAt(x, y)
                .map(Selection::of)
                .or(() -> sheet.leftovers().stream()
                        .filter(piece -> piece.contains(x, y))
                        .findFirst()
                        .map(piece -> new Selection(piece, null)));
    }
}
