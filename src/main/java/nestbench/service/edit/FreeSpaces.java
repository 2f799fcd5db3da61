package nestbench.service.edit;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.rules.Rules;

/** The largest rectangles of a sheet that keep a kerf from every part, and hold no defect. They may overlap each other. */
final class FreeSpaces {
    private FreeSpaces() {}

    /** @param wanted must hold for a rectangle if it holds for one inside it; a strict test keeps the search short */
    static List<Rect> among(List<FinishedPiece> blanks, EditedSheet sheet, Predicate<Rect> wanted) {
        Rules rules = sheet.rules();
        List<Rect> spaces = Stream.of(sheet.usable()).filter(wanted).toList();
        for (Rect taken : Stream.concat(
                        blanks.stream().map(blank -> blank.outline().grown(rules.kerf())),
                        sheet.stock().defects().stream()
                                .map(defect -> defect.grown(rules.machine().cutThroughDefects() ? 0 : rules.kerf())))
                .toList()) {
            List<Rect> split = spaces.stream()
                    .flatMap(space ->
                            space.overlaps(taken) ? beside(taken, space).filter(wanted) : Stream.of(space))
                    .distinct()
                    .toList();
            spaces = split.stream()
                    .filter(space -> split.stream().noneMatch(other -> other.contains(space) && !other.equals(space)))
                    .toList();
        }
        return spaces;
    }

    private static Stream<Rect> beside(Rect taken, Rect space) {
        return Stream.of(Axis.values())
                .flatMap(axis -> Stream.of(
                        space.between(axis, space.start(axis), taken.start(axis)),
                        space.between(axis, taken.end(axis), space.end(axis))))
                .filter(side -> !side.isEmpty());
    }
}
