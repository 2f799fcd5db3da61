package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.point;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trimming;
import org.jspecify.annotations.Nullable;

/** Whether the machine can make one layout's cuts: levels and trimming, strips, least waste and defects. */
final class MachineCheck {
    /** The level and axis of the cut that made a piece. A sheet whose first cut may go either way has neither. */
    private record Origin(int level, @Nullable Axis axis) {}

    private final Rules rules;
    private final Machine machine;
    private @Nullable Axis firstAxis;
    private int deepest;

    private MachineCheck(Rules rules) {
        this.rules = rules;
        machine = rules.machine();
        firstAxis = rules.firstCut() == FirstCut.ANY
                ? null
                : rules.firstCut().axes().get(0);
    }

    /** Returns the highest level of a cut. The replay's stages must have been counted. */
    static int check(Layout layout, Replay replay, Stock stock, Rules rules) {
        MachineCheck check = new MachineCheck(rules);
        stock.defects().forEach(defect -> check.checkDefect(defect, layout));
        List<Replay.Piece> pieces = replay.lowSideFirst();
        Map<Replay.Piece, Origin> origins = new HashMap<>();
        origins.put(pieces.get(0), new Origin(check.firstAxis == null ? 0 : 1, check.firstAxis));
        for (Replay.Piece piece : pieces) {
            Origin origin = requireNonNull(origins.remove(piece));
            Origin ofHalves = piece.cut == null ? null : check.checkCut(piece, piece.cut, origin);
            check.checkPiece(piece, origin.level(), ofHalves == null ? Integer.MAX_VALUE : ofHalves.level());
            Stream.of(piece.low, piece.high)
                    .filter(Objects::nonNull)
                    .forEach(half -> origins.put(half, requireNonNull(ofHalves)));
        }
        return check.deepest;
    }

    private void checkDefect(Rect defect, Layout layout) {
        for (Part part : layout.parts()) {
            require(
                    !part.bounds().overlaps(defect),
                    () -> tr("item {0} lies on the defect at {1}", part.item(), point(defect.x(), defect.y())));
        }
        for (Cut cut : machine.cutThroughDefects() ? List.<Cut>of() : layout.cuts()) {
            Rect blade = cut.axis() == Axis.X
                    ? new Rect(cut.at(), cut.from(), rules.kerf(), cut.to() - cut.from())
                    : new Rect(cut.from(), cut.at(), cut.to() - cut.from(), rules.kerf());
            require(
                    !blade.overlaps(defect),
                    () -> tr(
                            "the cut from {0} runs through the defect at {1}",
                            point(blade.x(), blade.y()), point(defect.x(), defect.y())));
        }
    }

    private Origin checkCut(Replay.Piece piece, Cut cut, Origin origin) {
        int least = origin.level() + (cut.axis() == origin.axis() ? 0 : 1);
        int level = cut.level() == Cut.NEXT_LEVEL ? least : cut.level();
        require(
                level >= least && (origin.axis() == null || (level - least) % 2 == 0),
                () -> tr("a cut of the piece at {0} cannot be at level {1}", cornerOf(piece), level));
        if (firstAxis == null) {
            firstAxis = level % 2 == 1 ? cut.axis() : cut.axis().other();
        }
        deepest = Math.max(deepest, level);
        if (rules.countsLevels() && level > requireNonNull(rules.maxStages())) {
            require(
                    machine.trimming() != Trimming.NONE && origin.level() == rules.maxStages(),
                    () -> tr(
                            "a cut of the piece at {0} is at level {1}, past what trimming allows",
                            cornerOf(piece), level));
            require(
                    machine.trimming() == Trimming.SPLIT
                            || !Replay.holdsParts(piece.low)
                            || !Replay.holdsParts(piece.high),
                    () -> tr("the trimming cut of the piece at {0} parts two parts", cornerOf(piece)));
        }
        return new Origin(level, cut.axis());
    }

    private void checkPiece(Replay.Piece piece, int madeAt, int cutAt) {
        if (!piece.holdsParts) {
            require(
                    piece.cut != null || Math.min(piece.rect.length(), piece.rect.width()) >= machine.minWaste(),
                    () -> tr("the waste at {0} is thinner than minWaste", cornerOf(piece)));
            return;
        }
        Axis first = Objects.requireNonNullElse(firstAxis, Axis.X);
        for (int level = Math.max(1, madeAt); level <= 2 && level < cutAt; level++) {
            long width = piece.rect.extent(level == 1 ? first : first.other());
            int stage = level;
            require(
                    machine.stripsAt(level).allows(width),
                    () -> tr(
                            "the strip of stage {0} at {1} is {2} wide, which strips does not allow",
                            stage, cornerOf(piece), Lengths.format(width)));
        }
    }

    private static String cornerOf(Replay.Piece piece) {
        return point(piece.rect.x(), piece.rect.y());
    }
}
