package nestbench.model.library;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.List;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.Trim;
import nestbench.model.rules.Trimming;

/** The machines that a new library starts with, in figures that are round in its unit. None has a rate, which would need every sheet priced. */
public final class ExampleMachines {
    private final Unit unit;

    private ExampleMachines(Unit unit) {
        this.unit = unit;
    }

    public static List<NamedMachine> in(Unit unit) {
        ExampleMachines examples = new ExampleMachines(unit);
        long sliver = examples.length("20", "0.75");
        return List.of(
                new NamedMachine(
                        tr("Sliding table saw"),
                        true,
                        examples.rules("3.2", "0.125", examples.length("10", "0.375"))
                                .withSaw(times(1, 60, 20, 12))),
                new NamedMachine(
                        tr("Beam saw"),
                        true,
                        examples.rules("4.4", "0.171875", examples.length("12", "0.5"))
                                .withStages(3, FirstCut.LENGTH)
                                .withSaw(times(4, 45, 8, 10))),
                new NamedMachine(
                        tr("Track saw"),
                        true,
                        examples.rules("2.2", "0.09375", examples.length("5", "0.25"))
                                .withSaw(times(1, 90, 60, 20))),
                new NamedMachine(
                        tr("Glass table"),
                        true,
                        examples.rules("0", "0", sliver)
                                .withStages(3, FirstCut.WIDTH)
                                .withSaw(times(1, 60, 6, 4))
                                .withMachine(
                                        Machine.ANY.withTrimming(Trimming.ONCE).withMinWaste(sliver))),
                // A shear also cuts the strips for circles, and a job with circles cannot be timed.
                new NamedMachine(tr("Shear"), true, examples.rules("0", "0", examples.length("5", "0.25"))));
    }

    /** The least leftover that a new job keeps. */
    public static Size usualOffcut(Unit unit) {
        ExampleMachines examples = new ExampleMachines(unit);
        return new Size(examples.length("400", "16"), examples.length("150", "6"));
    }

    private Rules rules(String kerfInMillimetres, String kerfInInches, long trim) {
        Rules usual = Rules.DEFAULT;
        return new Rules(
                length(kerfInMillimetres, kerfInInches),
                new Trim(trim, trim, trim, trim),
                null,
                usual.firstCut(),
                usual.circleGap(),
                usual.maxRows(),
                usualOffcut(unit),
                usual.remnants(),
                null,
                Machine.ANY,
                0);
    }

    private long length(String millimetres, String inches) {
        return unit == Unit.IN
                ? Lengths.of(new BigDecimal(inches))
                : Unit.MM.convert(Lengths.of(new BigDecimal(millimetres)), unit);
    }

    private static Saw times(int book, int load, int cut, int turn) {
        return new Saw(
                book, BigDecimal.valueOf(load), BigDecimal.valueOf(cut), BigDecimal.valueOf(turn), BigDecimal.ZERO);
    }
}
