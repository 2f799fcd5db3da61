package nestbench.solver.ordered;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trimming;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.rules.WasteGap;

/** One way to match strips, rows and cells to the machine's stages, with what the rules then allow of each. */
final class Frame {
    private static final int LEVELS_FROM_STRIP_TO_CELL = 2;

    /** The sheet's axis along which strips follow each other. */
    final Axis stripAxis;

    /** Of the cuts between strips; 0 where the rows are the first stage. */
    final int stripLevel;

    /** Whether the whole sheet is one strip. */
    final boolean oneStrip;

    final WasteGap gap;
    final long leastStrip;
    final long mostStrip;
    final long leastRow;
    final long mostRow;
    final long leastCell;
    final long mostCell;

    /** Whether a part may be lower than its row. */
    final boolean trims;

    /** Whether a part may be narrower than its cell. */
    final boolean trimsSideways;

    /** Whether a cell may hold any number of parts. */
    final boolean stacks;

    /** Whether a cell may hold two parts that fill it exactly. */
    final boolean pairs;

    /**
     * A part lower than this must not be as wide as its strip. With no cut beside it, the cut that trims it would count as
     * one between rows, and leave too narrow a row.
     */
    final long leastSpanningPart;

    /** By how much the strip is then wider. */
    final long sideCut;

    private final Machine machine;

    private Frame(Job job, Axis stripAxis, int stripLevel, boolean oneStrip) {
        this.stripAxis = stripAxis;
        this.stripLevel = stripLevel;
        this.oneStrip = oneStrip;
        Rules rules = job.rules();
        machine = rules.machine();
        gap = WasteGap.of(rules);
        leastStrip = Math.max(gap.least(), least(stripLevel));
        mostStrip = most(stripLevel);
        leastRow = Math.max(gap.least(), least(stripLevel + 1));
        mostRow = most(stripLevel + 1);
        leastCell = least(stripLevel + 2);
        mostCell = most(stripLevel + 2);
        int stagesLeft = StageLimit.of(rules).most() - stripLevel - LEVELS_FROM_STRIP_TO_CELL;
        Trimming trimming = rules.countsLevels() ? machine.trimming() : Trimming.ANY;
        int levelsLeft = stagesLeft
                + switch (trimming) {
                    case NONE -> 0;
                    case ONCE, SPLIT -> 1;
                    case ANY -> 2;
                };
        trims = levelsLeft >= 1;
        trimsSideways = levelsLeft >= 2;
        stacks = stagesLeft >= 1;
        pairs = !stacks && trimming == Trimming.SPLIT;
        leastSpanningPart = stagesLeft == 0 && levelsLeft == 1 ? least(stripLevel + 1) : 0;
        sideCut = Math.max(
                Math.max(gap.least(), rules.kerf()),
                job.unit().fenceSteps().findFirst().orElseThrow());
    }

    static List<Frame> allFor(Job job) {
        int stages = StageLimit.of(job.rules()).most();
        List<Frame> frames = new ArrayList<>();
        for (Axis first : job.rules().firstCut().axes()) {
            frames.add(stages == 2 ? new Frame(job, first.other(), 0, true) : new Frame(job, first, 1, false));
        }
        if (MachineRule.CHARGE.isUsedBy(job) && job.rules().firstCut() == FirstCut.LENGTH && stages > 2) {
            // Only with an empty first stage can a cut go across the whole width.
            frames.add(stages == 3 ? new Frame(job, Axis.Y, 1, true) : new Frame(job, Axis.X, 2, false));
        }
        return frames;
    }

    /** Whether the stages that make no cut leave strips that the machine takes. */
    boolean takes(Size usable) {
        return (!oneStrip || machine.stripsAt(stripLevel).allows(usable.along(stripAxis)))
                && machine.stripsAt(stripLevel - 1).allows(usable.along(stripAxis.other()));
    }

    /** Whether its first cuts go across the sheet's whole width, so that a sheet can be charged by length. */
    boolean cutsOffLengths() {
        return stripAxis == (oneStrip ? Axis.Y : Axis.X);
    }

    private long least(int level) {
        return machine.stripsAt(level).min() + gap.kerf();
    }

    private long most(int level) {
        StripLimits limits = machine.stripsAt(level);
        return limits.hasMax() ? limits.max() + gap.kerf() : Front.FAR;
    }
}
