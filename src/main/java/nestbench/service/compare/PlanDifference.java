package nestbench.service.compare;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import nestbench.drawing.captions.SawCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.drawing.comparison.Comparison.Change;
import nestbench.drawing.comparison.Comparison.Difference;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.rules.RemnantPolicy;
import nestbench.words.LocalNumbers;

/** How one trial's plan differs from another's: figure by figure, and in words. */
record PlanDifference(MethodTrial trial, MethodTrial from) {
    private static final int MOST_SECONDS_TOLD_AS_SUCH = 119;

    /** What a plan saves by leaving parts out is no merit, and what it spends on placing more is no fault. */
    Difference in(ComparedFigure measure) {
        Difference difference = bare(measure);
        return measure == ComparedFigure.LEFT_OUT || more(ComparedFigure.LEFT_OUT) == 0
                ? difference
                : new Difference(difference.text(), Change.NEUTRAL);
    }

    private Difference bare(ComparedFigure measure) {
        double more = more(measure);
        Unit unit = trial.job().unit();
        // Figures that read alike are alike, but for a time, whose seconds the recommendation may count.
        if (measure != ComparedFigure.SAW_TIME
                && trial.reading(measure).text().equals(from.reading(measure).text())) {
            return Difference.NONE;
        }
        return switch (measure) {
            case COST -> inCost();
            case LEFT_OUT, SHEETS, LAYOUTS, CUTS, STAGES -> signed(more, LocalNumbers.grouped(whole(more)), more);
            case REMNANTS, PARTS -> signed(more, LocalNumbers.grouped(whole(more)), 0);
            case EXTRAS -> signed(-more, LocalNumbers.grouped(whole(more)), more);
            case SAW_TIME ->
                whole(more) == 0
                        ? Difference.NONE
                        : signed(
                                more,
                                time(whole(more), count -> tr("{0} s", count), count -> tr("{0} min", count)),
                                more);
            // Area that stands in for a price is no figure to show.
            case TOTAL_COST -> unpricedArea() == 0 ? signed(cents(more), money(more), more) : Difference.NONE;
            case UTILISATION ->
                signed(-more, LocalNumbers.oneDecimal(Math.abs(shownPercent(trial) - shownPercent(from))), more);
            // Opening more stock leaves more offcuts, so more of them is neither good nor bad.
            case OFFCUT_AREA -> signed(-more, WorthCaptions.largeArea(unit, squareUnits(more)), 0);
            case CUT_LENGTH -> {
                String run = WorthCaptions.run(
                        unit, Math.abs(more) * Lengths.ONE / unit.millimetres().doubleValue());
                yield run.equals(WorthCaptions.run(unit, 0)) ? Difference.NONE : signed(more, run, more);
            }
            case TIME -> Difference.NONE;
        };
    }

    /** Such as "costs one sheet more and saves 40 minutes at the saw". Empty if nothing that matters differs. */
    String inWords(boolean timed) {
        List<String> clauses = new ArrayList<>();
        double leftOut = more(ComparedFigure.LEFT_OUT);

        clauses.add(either(leftOut, phrase("leaves out {0} more"), phrase("places {0} more"), parts(leftOut)));
        clauses.addAll(isFill() ? ofValue() : ofMaterial());
        // Remnants and extras are told only where they can decide, so that the sentence stays short.
        boolean sameCost = pricedCost() == 0 && unpricedArea() == 0;
        clauses.add(sameCost || trial.job().rules().remnants() == RemnantPolicy.FIRST ? ofRemnants() : "");
        clauses.add(sameCost ? ofExtras() : "");
        clauses.add(timed ? ofTime() : ofCuts());
        if (timed
                && trial.job().rules().pricesTime()
                && from.job().rules().pricesTime()
                && unpricedArea() == 0
                && !ofTime().isEmpty()) {
            double total = cents(more(ComparedFigure.TOTAL_COST));
            clauses.add(either(
                    total, phrase("comes to {0} more in all"), phrase("comes to {0} less in all"), price(total)));
        }
        clauses.removeIf(String::isEmpty);
        return listed(clauses);
    }

    /** "A, B and C". */
    private static String listed(List<String> words) {
        if (words.size() < 2) {
            return String.join("", words);
        }
        String allButTheLast = words.subList(0, words.size() - 1).stream()
                .reduce((one, other) -> tr("{0}, {1}", one, other))
                .orElseThrow();
        return tr("{0} and {1}", allButTheLast, words.get(words.size() - 1));
    }

    private List<String> ofValue() {
        return List.of(
                either(-pricedCost(), phrase("is worth {0} more"), phrase("is worth {0} less"), price(pricedCost())),
                ofUnvaluedParts());
    }

    /** Parts that are all alike are counted. Others are told as a share of the sheet, unless that would hide the difference. */
    private String ofUnvaluedParts() {
        boolean sameJob = trial.job().isSameAs(from.job());
        if (sameJob && unpricedArea() != 0 && trial.job().items().size() == 1) {
            double parts = more(ComparedFigure.PARTS);
            return either(parts, phrase("cuts {0} more"), phrase("cuts {0} fewer"), parts(parts));
        }
        double percent = shownPercent(trial) - shownPercent(from);
        return sameJob && pricedCost() == 0 && percent * unpricedArea() < 0
                ? either(
                        percent,
                        phrase("uses {0}% more of the sheet"),
                        phrase("uses {0}% less of the sheet"),
                        LocalNumbers.oneDecimal(Math.abs(percent)))
                : either(
                        -unpricedArea(),
                        phrase("yields {0} more of parts"),
                        phrase("yields {0} less of parts"),
                        area(unpricedArea()));
    }

    private static String parts(double count) {
        return whole(count) == 1 ? tr("one part") : counted(whole(count), "{0} part", "{0} parts");
    }

    private List<String> ofMaterial() {
        double sheets = more(ComparedFigure.SHEETS);
        String count = whole(sheets) == 1 ? tr("one sheet") : counted(whole(sheets), "{0} sheet", "{0} sheets");

        // With several sizes or prices, fewer sheets may cost as much or more. Then each fact is told by itself.
        boolean sheetsTellIt = sheets * pricedCost() >= 0
                && sheets * unpricedArea() >= 0
                && sheets != 0
                && (pricedCost() != 0 || unpricedArea() != 0);
        if (sheetsTellIt) {
            String clause = either(sheets, phrase("costs {0} more"), phrase("saves {0}"), count);
            return List.of(
                    pricedCost() == 0 || unpricedArea() != 0 ? clause : clause + " (" + price(pricedCost()) + ")");
        }
        return List.of(
                either(
                        pricedCost(),
                        phrase("costs {0} more in material"),
                        phrase("saves {0} in material"),
                        price(pricedCost())),
                either(
                        unpricedArea(),
                        phrase("takes {0} more of sheet"),
                        phrase("saves {0} of sheet"),
                        area(unpricedArea())),
                either(sheets, phrase("uses {0} more"), phrase("uses {0} fewer"), count));
    }

    private String ofTime() {
        double seconds = Math.rint(more(ComparedFigure.SAW_TIME));
        String time = time(
                whole(seconds),
                count -> counted(count, "{0} second", "{0} seconds"),
                count -> counted(count, "{0} minute", "{0} minutes"));
        return either(seconds, phrase("takes {0} longer at the saw"), phrase("saves {0} at the saw"), time);
    }

    private static String time(long seconds, LongFunction<String> inSeconds, LongFunction<String> inMinutes) {
        long minutes = Math.round(seconds / 60.0);
        if (seconds <= MOST_SECONDS_TOLD_AS_SUCH) {
            return inSeconds.apply(seconds);
        }
        return minutes < 60 ? inMinutes.apply(minutes) : SawCaptions.duration(BigDecimal.valueOf(seconds));
    }

    private String ofRemnants() {
        double remnants = more(ComparedFigure.REMNANTS);
        return either(
                remnants,
                phrase("uses {0} more"),
                phrase("uses {0} fewer"),
                whole(remnants) == 1 ? tr("one remnant") : counted(whole(remnants), "{0} remnant", "{0} remnants"));
    }

    private String ofExtras() {
        double extras = -more(ComparedFigure.EXTRAS);
        return either(
                extras,
                phrase("cuts {0} more"),
                phrase("cuts {0} fewer"),
                whole(extras) == 1 ? tr("one extra") : counted(whole(extras), "{0} extra", "{0} extras"));
    }

    private String ofCuts() {
        double cuts = more(ComparedFigure.CUTS);
        return either(
                cuts,
                phrase("needs {0} more"),
                phrase("needs {0} fewer"),
                whole(cuts) == 1 ? tr("one cut") : counted(whole(cuts), "{0} cut", "{0} cuts"));
    }

    private Difference inCost() {
        int sign = isFill() ? -1 : 1;
        Difference priced = signed(sign * pricedCost(), money(pricedCost()), pricedCost());
        Difference unpriced = signed(sign * unpricedArea(), area(unpricedArea()), unpricedArea());
        return new Difference(
                both(priced.text(), unpriced.text()),
                pricedCost() * unpricedArea() < 0
                        ? Change.NEUTRAL
                        : pricedCost() == 0 ? unpriced.change() : priced.change());
    }

    /** Of the ranks, so that more is worse; a value counts as a negative cost. */
    private double more(ComparedFigure measure) {
        return trial.reading(measure).rank() - from.reading(measure).rank();
    }

    private double pricedCost() {
        return cents(more(ComparedFigure.COST));
    }

    /** In square millimetres, since the plans may be in different units. */
    private double unpricedArea() {
        return trial.reading(ComparedFigure.COST).secondRank()
                - from.reading(ComparedFigure.COST).secondRank();
    }

    private boolean isFill() {
        return trial.job().goal() == Goal.FILL;
    }

    private String area(double squareMillimetres) {
        return WorthCaptions.area(trial.job().unit(), squareUnits(squareMillimetres));
    }

    private BigDecimal squareUnits(double squareMillimetres) {
        double side = trial.job().unit().millimetres().doubleValue();
        return BigDecimal.valueOf(cents(Math.abs(squareMillimetres) / side / side));
    }

    private static double shownPercent(MethodTrial of) {
        return Math.round(1000 * of.plan().orElseThrow().summary().utilisation()) / 10.0;
    }

    private static Difference signed(double sign, String size, double worse) {
        return sign == 0
                ? Difference.NONE
                : new Difference(
                        (sign > 0 ? "+" : "−") + size,
                        worse == 0 ? Change.NEUTRAL : worse > 0 ? Change.WORSE : Change.BETTER);
    }

    private static String either(double sign, String ifMore, String ifLess, String size) {
        return sign == 0 ? "" : tr(sign > 0 ? ifMore : ifLess, size);
    }

    private static String both(String one, String other) {
        return one.isEmpty() || other.isEmpty() ? one + other : one + ", " + other;
    }

    private static String money(double amount) {
        return LocalNumbers.amount(BigDecimal.valueOf(Math.round(100 * Math.abs(amount)), 2));
    }

    /** Always with its decimals, since in a sentence a bare number would pass for a count. */
    private static String price(double amount) {
        return LocalNumbers.decimals(Math.abs(amount), 2);
    }

    private static double cents(double amount) {
        return Math.rint(100 * amount) / 100;
    }

    private static long whole(double amount) {
        return Math.round(Math.abs(amount));
    }
}
