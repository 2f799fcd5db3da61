package nestbench.service.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nestbench.model.cutting.PlacedTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.StripLimits;

/**
 * Finds edge-to-edge cuts for parts that have their places already. Each row is cut as finely as it can be, which takes the fewest stages.
 * Only where a rule forbids that does it try wider slices. It steers by the rules, but the checker has the last word.
 */
final class CutSearch {
    /** In blanks looked at. Beyond it the parts count as impossible to cut. */
    private static final long MOST_WORK = 400_000;

    private record Piece(Rect rect, Axis axis, int level) {}

    private final Rules rules;
    private final Machine machine;
    private final List<Rect> defects;
    private final boolean offcutsFirst;
    private final Map<Piece, Optional<List<PlacedTree>>> known = new HashMap<>();
    private long work;

    /** @param offcutsFirst whether an offcut that runs the length of a row comes off before the row is divided */
    CutSearch(Rules rules, Stock stock, boolean offcutsFirst) {
        this.rules = rules;
        this.offcutsFirst = offcutsFirst;
        machine = rules.machine();
        defects = machine.cutThroughDefects() ? List.of() : stock.defects();
    }

    Optional<PlacedTree> find(Rect sheet, List<FinishedPiece> blanks, Axis first) {
        return divide(new Piece(sheet, first, 1), blanks, 0);
    }

    /** @param levelsUncut how many levels in a row have left this piece as it is */
    private Optional<PlacedTree> divide(Piece piece, List<FinishedPiece> blanks, int levelsUncut) {
        if (blanks.size() == 1 && blanks.get(0).outline().equals(piece.rect)) {
            return Optional.of(new PlacedTree.Leaf(piece.rect, 0, false));
        }
        if (levelsUncut > 1 || !hasLevel(piece.level, blanks)) {
            return Optional.empty();
        }
        Axis across = piece.axis.other();
        long reach = FinishedPiece.around(blanks).end(across);
        if (offcutsFirst
                && rules.keeps(piece.rect.between(across, reach + rules.kerf(), piece.rect.end(across)))
                && canCut(piece.rect, across, reach)) {
            return divide(
                            new Piece(
                                    piece.rect.between(across, piece.rect.start(across), reach),
                                    piece.axis,
                                    piece.level),
                            blanks,
                            0)
                    .map(rest -> new PlacedTree.Row(piece.rect, across, piece.level, List.of(rest)));
        }
        return slice(piece, FinishedPiece.slices(blanks, piece.axis, rules.kerf()), levelsUncut + 1)
                .map(slices -> new PlacedTree.Row(piece.rect, piece.axis, piece.level, slices));
    }

    private boolean hasLevel(int level, List<FinishedPiece> blanks) {
        if (!rules.countsLevels() || level <= requireNonNull(rules.maxStages())) {
            return true;
        }
        return level == rules.maxStages() + 1
                && switch (machine.trimming()) {
                    case ONCE -> blanks.size() == 1;
                    case SPLIT -> blanks.size() <= 2;
                    default -> false;
                };
    }

    /** The slices of what is left of a row, which holds these runs of blanks. */
    private Optional<List<PlacedTree>> slice(Piece rest, List<List<FinishedPiece>> runs, int levelsUncutIfWhole) {
        if (runs.isEmpty()) {
            return isAllowedWaste(rest.rect) ? Optional.of(List.of()) : Optional.empty();
        }
        if (levelsUncutIfWhole > 0) {
            return search(rest, runs, levelsUncutIfWhole);
        }
        Optional<List<PlacedTree>> slices = known.get(rest);
        if (slices == null) {
            slices = search(rest, runs, 0);
            known.put(rest, slices);
        }
        return slices;
    }

    private Optional<List<PlacedTree>> search(Piece rest, List<List<FinishedPiece>> runs, int levelsUncutIfWhole) {
        Axis axis = rest.axis;
        List<FinishedPiece> held = new ArrayList<>();
        for (int taken = 1; taken <= runs.size() && work < MOST_WORK; taken++) {
            held.addAll(runs.get(taken - 1));
            work += held.size();
            Rect tight = FinishedPiece.around(held);
            long furthest = taken < runs.size()
                    ? FinishedPiece.around(runs.get(taken)).start(axis) - rules.kerf()
                    : rest.rect.end(axis);
            for (long start : starts(rest, tight.start(axis))) {
                for (long end : ends(rest, start, tight.end(axis), furthest)) {
                    Rect slice = rest.rect.between(axis, start, end);
                    List<List<FinishedPiece>> later = runs.subList(taken, runs.size());
                    Optional<List<PlacedTree>> slices = divide(
                                    new Piece(slice, axis.other(), rest.level + 1),
                                    held,
                                    slice.equals(rest.rect) ? levelsUncutIfWhole : 0)
                            .flatMap(first -> slice(
                                            new Piece(
                                                    rest.rect.between(axis, end + rules.kerf(), rest.rect.end(axis)),
                                                    axis,
                                                    rest.level),
                                            later,
                                            0)
                                    .map(others -> Stream.concat(Stream.of(first), others.stream())
                                            .toList()));
                    if (slices.isPresent()) {
                        return slices;
                    }
                }
            }
            if (machine.equals(Machine.ANY)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** At its first part, or else with the waste before that left on. */
    private long[] starts(Piece rest, long firstPart) {
        long from = rest.rect.start(rest.axis);
        return LongStream.of(firstPart, from)
                .distinct()
                .filter(start -> start == from
                        || (canCut(rest.rect, rest.axis, start - rules.kerf())
                                && isAllowedWaste(rest.rect.between(rest.axis, from, start - rules.kerf()))))
                .limit(machine.equals(Machine.ANY) ? 1 : 2)
                .toArray();
    }

    /** At its last part, or else as little beyond as makes the strip or its waste wide enough, or clears a defect. */
    private long[] ends(Piece rest, long start, long lastPart, long furthest) {
        StripLimits limits = machine.stripsAt(rest.level);
        long pastLeastWaste = lastPart + rules.kerf() + machine.minWaste();
        return LongStream.concat(
                        LongStream.of(lastPart, start + limits.min(), pastLeastWaste, furthest),
                        defects.stream().mapToLong(defect -> defect.end(rest.axis)))
                .filter(end -> lastPart <= end
                        && end <= furthest
                        && limits.allows(end - start)
                        && (end == rest.rect.end(rest.axis) || canCut(rest.rect, rest.axis, end)))
                .distinct()
                .sorted()
                .limit(machine.equals(Machine.ANY) ? 1 : Long.MAX_VALUE)
                .toArray();
    }

    private boolean isAllowedWaste(Rect waste) {
        return waste.isEmpty() || Math.min(waste.length(), waste.width()) >= machine.minWaste();
    }

    private boolean canCut(Rect piece, Axis axis, long at) {
        return defects.stream().noneMatch(piece.between(axis, at, at + rules.kerf())::overlaps);
    }
}
