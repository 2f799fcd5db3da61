package nestbench.service.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import nestbench.Fixtures;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.comparison.Comparison.Change;
import nestbench.drawing.comparison.Comparison.Difference;
import nestbench.drawing.comparison.Comparison.Entrant;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.service.order.Sample;
import nestbench.service.solve.Methods;
import nestbench.service.solve.PlanRanking;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import org.junit.jupiter.api.Test;

class ComparisonReportTest {
    private static final String SAW = "'saw': {'load': 0, 'cut': 600, 'turn': 0}";
    private static final String TWO_SQUARES = "{'id': 1, 'length': 100, 'width': 100, 'quantity': 2}";
    /** A small sheet is a part as it is, and a large one gives two for one cut. */
    private static final String SMALL = "{'id': 'small', 'length': 100, 'width': 100, 'cost': 20}";

    private static final String LARGE = "{'id': 'large', 'length': 200, 'width': 100, 'cost': 30}";

    private static Job job(String rules, String... sheets) {
        return Fixtures.job("{'format': 2, 'rules': {" + rules + "}, 'sheets': [" + String.join(",", sheets)
                + "], 'items': [" + TWO_SQUARES + "]}");
    }

    /** A plan for the job that uses only this one of its sheets. */
    private static Plan on(String sheet, Job job) {
        return planOf(job, Fixtures.solve(job("", sheet)));
    }

    private static Plan planOf(Job job, Plan layouts) {
        return new Plan(
                layouts.id(),
                "auto",
                1,
                job,
                layouts.layouts(),
                layouts.unplaced(),
                Summary.of(job, layouts.layouts(), null, 0, List.of()));
    }

    private static MethodTrial trial(String title, Plan plan) {
        return MethodTrial.withoutPlan(new MethodTrial.Name(title, title), plan.job(), "", false)
                .with(plan, MethodTrial.State.SEARCHED);
    }

    private static Comparison against(Plan current, MethodTrial... trials) {
        return ComparisonReport.of(List.of(trials), Optional.of(MethodTrial.ofCurrent(current)));
    }

    private static Comparison of(MethodTrial... trials) {
        return ComparisonReport.of(List.of(trials), Optional.empty());
    }

    private static Difference difference(Comparison comparison, int row, String heading) {
        return comparison
                .entrants()
                .get(row)
                .figures()
                .get(comparison.headings().indexOf(heading))
                .difference();
    }

    @Test
    void aDearerButQuickerPlanIsSetAgainstTheCurrentOne() {
        Job job = job(SAW, SMALL, LARGE);
        Comparison comparison = against(on(LARGE, job), trial("Same", on(LARGE, job)), trial("Layers", on(SMALL, job)));
        assertThat(comparison.advice().recommendation())
                .isEqualTo(
                        "Nothing here beats the current plan. Layers costs one sheet more (10.00) and saves 10 minutes at the saw.");
        assertThat(comparison.entrants()).extracting(Entrant::name).containsExactly("Current plan", "Same", "Layers");
        assertThat(comparison.entrants()).extracting(Entrant::recommended).containsExactly(true, false, false);
        assertThat(comparison.entrants().get(1).figures())
                .allMatch(figure -> figure.marked().equals(figure.text()));
        assertThat(difference(comparison, 2, "Sheets")).isEqualTo(new Difference("+1", Change.WORSE));
        assertThat(difference(comparison, 2, "At the saw")).isEqualTo(new Difference("−10 min", Change.BETTER));
        assertThat(difference(comparison, 2, "Utilisation")).isEqualTo(Difference.NONE);
    }

    @Test
    void aGainIsToldWithWhatItCosts() {
        Job job = job(SAW, SMALL, LARGE);
        assertThat(against(on(SMALL, job), trial("Layers", on(LARGE, job)))
                        .advice()
                        .recommendation())
                .isEqualTo(
                        "Layers beats the current plan: it saves one sheet (10.00) and takes 10 minutes longer at the saw.");
    }

    @Test
    void aPriceOnTimeCanMakeMoreSheetsTheBetterPlan() {
        Job job = job(SAW.replace("}", ", 'rate': 90}"), SMALL, LARGE);
        assertThat(against(on(LARGE, job), trial("Layers", on(SMALL, job)))
                        .advice()
                        .recommendation())
                .isEqualTo(
                        "Layers beats the current plan: it costs one sheet more (10.00), saves 10 minutes at the saw and comes to 5.00 less in all.");
    }

    @Test
    void withNoSawTimesCutsAreCountedAndWithNoCurrentPlanTheBestStandsIn() {
        Job job = job("", SMALL, LARGE);
        Comparison comparison = of(trial("Layers", on(SMALL, job)), trial("Best", on(LARGE, job)));
        assertThat(comparison.advice().recommendation())
                .isEqualTo("Best is the best choice. Layers costs one sheet more (10.00) and needs one cut fewer.");
        assertThat(comparison.advice().caveats()).contains("no saw times");
        assertThat(comparison.headings()).doesNotContain("At the saw", "Left out", "Remnants", "Offcuts");
        assertThat(comparison.legend()).isEqualTo("Differences are from Best");
    }

    @Test
    void aTieMarksNothing() {
        Job job = job("", LARGE);
        Comparison comparison = of(trial("One", on(LARGE, job)), trial("Other", on(LARGE, job)));
        assertThat(comparison.advice().recommendation()).startsWith("It is a tie");
        assertThat(comparison.entrants())
                .noneMatch(Entrant::recommended)
                .flatExtracting(Entrant::figures)
                .allMatch(figure -> figure.marked().equals(figure.text()));
    }

    @Test
    void fewerSheetsThatCostMoreAreNoSaving() {
        String dear = LARGE.replace("30", "55");
        Job job = job("", SMALL, dear);
        assertThat(of(trial("Small", on(SMALL, job)), trial("Large", on(dear, job)))
                        .advice()
                        .recommendation())
                .isEqualTo(
                        "Small is the best choice. Large costs 15.00 more in material, uses one sheet fewer and needs one cut more.");
    }

    @Test
    void areaIsNeverToldAsMoney() {
        String small = "{'id': 'small', 'length': 100, 'width': 100}";
        String huge = "{'id': 'huge', 'length': 2200, 'width': 100}";
        Job job = job("", small, huge);
        Comparison comparison = of(trial("Small", on(small, job)), trial("Huge", on(huge, job)));
        assertThat(comparison.advice().recommendation())
                .contains("Huge takes 0.20 m² more of sheet, uses one sheet fewer");
        assertThat(difference(comparison, 1, "Cost").text()).isEqualTo("+0.20 m²");
    }

    @Test
    void aPlanThatLeavesPartsOutIsNeitherTheBestNorAQuickerWay() {
        Job job = job(SAW, SMALL, LARGE);
        Plan half = on(SMALL.replace("}", ", 'quantity': 1}"), job);
        Comparison comparison = of(trial("Half", half), trial("Whole", on(LARGE, job)));
        assertThat(comparison.advice().recommendation())
                .startsWith("Whole is the best choice. Half leaves out one part more, ");
        assertThat(difference(comparison, 0, "Left out")).isEqualTo(new Difference("+1", Change.WORSE));
        assertThat(difference(comparison, 0, "Cost").change()).isEqualTo(Change.NEUTRAL);
        assertThat(against(on(LARGE, job), trial("Half", half)).advice().recommendation())
                .isEqualTo("Nothing here beats the current plan.");
        assertThat(of(trial("Half", half)).advice().recommendation()).endsWith("Even the best plan leaves out 1 part.");
    }

    @Test
    void aFillIsJudgedByItsValue() {
        String fill =
                "{'goal': 'fill', 'sheets': [{'id': 'S', 'length': 200, 'width': 100}], 'items': [{'id': 1, 'length': 100, 'width': 100, 'value': 7, 'quantity': %d}]}";
        Job job = Fixtures.job(fill.formatted(2));
        Comparison comparison = against(
                planOf(job, Fixtures.solve(Fixtures.job(fill.formatted(1)))), trial("Full", Fixtures.solve(job)));
        assertThat(comparison.advice().recommendation())
                .isEqualTo("Full beats the current plan: it is worth 7.00 more.");
        assertThat(comparison.advice().caveats()).isEqualTo("Optimal: no layout can be worth more.");
        assertThat(difference(comparison, 1, "Value")).isEqualTo(new Difference("+7", Change.BETTER));
    }

    @Test
    void aFillWithNoValuesIsToldInPartsOrAsAShareOfTheSheet() {
        String fill =
                "{'goal': 'fill', 'sheets': [{'id': 'S', 'length': 400, 'width': 100}], 'items': [{'id': 1, 'length': 100, 'width': 100, 'quantity': %d}%s]}";
        Map<String, String> gains = Map.of(
                "", "cuts 3 parts more", ", {'id': 2, 'length': 900, 'width': 900}", "uses 75.0% more of the sheet");
        gains.forEach((otherItem, gain) -> {
            Job job = Fixtures.job(fill.formatted(4, otherItem));
            Plan poor = planOf(job, Fixtures.solve(Fixtures.job(fill.formatted(1, otherItem))));
            assertThat(against(poor, trial("Full", Fixtures.solve(job)))
                            .advice()
                            .recommendation())
                    .startsWith("Full beats the current plan: it " + gain);
        });
    }

    @Test
    void plansForAnotherJobAreNeverRecommended() {
        Job before = job("", LARGE);
        Job now = job("", SMALL);
        Comparison comparison =
                against(on(LARGE, before), trial("Earlier", on(LARGE, before)), trial("Later", on(SMALL, now)));
        assertThat(comparison.entrants()).extracting(Entrant::recommended).containsExactly(false, true);
        assertThat(comparison.advice().caveats())
                .contains(
                        "With the change to the job, the best plan costs one sheet more (10.00)",
                        "The current plan is for other parts, stock or rules");
    }

    @Test
    void anAdoptedPlanIsNotListedTwice() {
        Plan plan = on(LARGE, job("", LARGE));
        assertThat(against(plan, trial("Layers", plan)).entrants())
                .singleElement()
                .matches(Entrant::current);
    }

    @Test
    void onlyASearchThatGainedIsCharted() {
        Job job = job("", SMALL, LARGE);
        MethodTrial flat = trial("Flat", on(LARGE, job)).with(on(LARGE, job), MethodTrial.State.SEARCHED);
        MethodTrial gaining = trial("Gaining", on(SMALL, job)).with(on(LARGE, job), MethodTrial.State.SEARCHED);
        assertThat(SearchProgress.of(List.of(flat))).isEmpty();
        assertThat(SearchProgress.of(List.of(flat, gaining)))
                .extracting(SearchProgress::title)
                .containsExactly("Gaining");
    }

    @Test
    void noPlanBeatsTheRecommendedOneAndNoIdIsShown() {
        for (Sample sample : Sample.ALL) {
            Job job = sample.open().job();
            List<Solver> methods = Methods.all().stream()
                    .filter(method -> method.refusal(job).isEmpty())
                    .toList();
            Comparison comparison = ComparisonReport.of(
                    ComparisonRun.ofMethods(job, methods, SolveOptions.of(new Budget.Steps(0)), "")
                            .firstPlans(List.of(), trials -> {}),
                    Optional.empty());
            assertThat(comparison.withPlans())
                    .hasSameSizeAs(methods)
                    .noneMatch(entrant -> entrant.name().equals(entrant.key()));
            assertThat(comparison.advice().caveats()).contains("first plans");
            Entrant chosen = comparison.entrants().stream()
                    .filter(Entrant::recommended)
                    .findFirst()
                    .orElse(comparison.entrants().get(0));
            assertThat(comparison.entrants()).noneMatch(entrant -> PlanRanking.isBetter(entrant.plan(), chosen.plan()));
        }
    }
}
