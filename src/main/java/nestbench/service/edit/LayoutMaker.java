package nestbench.service.edit;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nestbench.check.LayoutChecker;
import nestbench.drawing.captions.Captions;
import nestbench.model.cutting.PlacedSequencer;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.LengthCharge;
import nestbench.model.rules.Charge;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.StripLimits;

/** Makes layouts of parts that have their places on one stock, or says which rule stands in the way. */
final class LayoutMaker {
    private final Job job;
    private final Rules rules;
    private final Stock stock;
    private final LayoutChecker checker;

    LayoutMaker(Job job, Stock stock) {
        this.job = job;
        this.stock = stock;
        rules = job.rules();
        checker = new LayoutChecker(job);
    }

    /** The ways of cutting them that the checker allows, each worked out only when it is asked for. */
    Stream<Layout> ways(List<FinishedPiece> blanks) {
        return (rules.minOffcut() == null || rules.countsLevels() ? Stream.of(false) : Stream.of(false, true))
                .flatMap(offcutsFirst -> rules.firstCut().axes().stream()
                        .flatMap(first -> new CutSearch(rules, stock, offcutsFirst)
                                .find(stock.usable(rules), blanks, first).stream()))
                .map(tree -> PlacedSequencer.layOut(
                                tree, rules, unused -> job.items().get(0), stock, 1)
                        .withParts(FinishedPiece.partsOf(blanks), 1))
                .filter(checker::allows);
    }

    /** For what is left on a sheet. Its own cuts, less those that are no longer needed, are one more way. */
    Stream<Layout> waysForTheRest(EditedSheet sheet, List<FinishedPiece> rest) {
        return Stream.concat(
                Stream.of(sheet.pieces().keeping(FinishedPiece.partsOf(rest))).filter(checker::allows), ways(rest));
    }

    /** By what the job pays for, then by the largest offcut, and then by the time at the saw. */
    Comparator<Layout> bestFirst() {
        Function<Layout, BigDecimal> seconds =
                layout -> rules.timing().cycleSeconds(layout.cuts().size(), layout.turns(stock, rules));
        return Comparator.<Layout>comparingLong(layout ->
                        rules.machine().charge() == Charge.LENGTH ? LengthCharge.usedLength(layout, stock, rules) : 0)
                .thenComparing(layout -> rules.pricesTime() ? seconds.apply(layout) : BigDecimal.ZERO)
                .thenComparingDouble(layout -> -layout.offcuts().stream()
                        .mapToDouble(Rect::roughArea)
                        .max()
                        .orElse(0))
                .thenComparing(seconds);
    }

    /** For blanks that cannot be cut: a sentence on the first rule without which they could be. */
    String whyNot(List<FinishedPiece> blanks) {
        if (blanks.stream().anyMatch(blank -> stock.defects().stream().anyMatch(blank.outline()::overlaps))) {
            return tr("A part would lie on a defect.");
        }
        Rules eased = rules;
        for (Map.Entry<String, UnaryOperator<Rules>> rule : easings()) {
            Rules next = rule.getValue().apply(eased);
            if (!next.equals(eased)
                    && new LayoutMaker(job.withRules(next), stock)
                            .ways(blanks)
                            .findAny()
                            .isPresent()) {
                return rule.getKey();
            }
            eased = next;
        }
        return blanks.stream().anyMatch(blank -> !blank.parts().get(0).match().isEmpty())
                        && new CutSearch(eased, stock, false)
                                .find(stock.usable(rules), blanks, Axis.X)
                                .isPresent()
                ? tr("The parts of a matched set must stay together.")
                : tr("The parts could not be separated by cuts that run from edge to edge.");
    }

    private List<Map.Entry<String, UnaryOperator<Rules>>> easings() {
        return List.of(
                Map.entry(
                        tr(
                                "It would leave waste narrower than {0}, the least that the machine can take off.",
                                Captions.withUnit(rules.machine().minWaste(), job.unit())),
                        some -> some.withMachine(some.machine().withMinWaste(0))),
                Map.entry(
                        tr("A strip would be narrower or wider than the machine can cut."),
                        some -> some.withMachine(some.machine().withStrips(StripLimits.NONE, StripLimits.NONE))),
                Map.entry(
                        tr("A cut would run through a defect."),
                        some -> some.withMachine(
                                Machine.ANY.withTrimming(some.machine().trimming()))),
                Map.entry(
                        tr(
                                "It would take more than {0} stages of cuts, which is the limit in the rules.",
                                Objects.requireNonNullElse(rules.maxStages(), 0)),
                        some -> some.withStages(null, FirstCut.ANY).withMachine(Machine.ANY)));
    }
}
