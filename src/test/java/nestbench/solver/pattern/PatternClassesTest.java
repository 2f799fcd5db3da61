package nestbench.solver.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Summary;
import nestbench.model.rules.FirstCut;
import nestbench.service.solve.Methods;
import nestbench.solver.pattern.PlainRecurrences.Piece;
import nestbench.solver.rules.StageLimit;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PatternClassesTest {
    private static final List<String> CLASSES = List.of(
            "two-stage", "three-stage", "two-section", "t-shape", "two-segment", "layer", "simple-block", "exact");

    @Property(tries = 150, seed = "1")
    void eachClassReachesTheOptimumOfItsDefinition(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = random.nextInt(8, 24);
        int width = random.nextInt(8, 24);
        int kerf = random.nextInt(2);
        List<Piece> pieces = new ArrayList<>();
        StringJoiner items = new StringJoiner(",");
        for (int item = random.nextInt(1, 6); item > 0; item--) {
            int x = random.nextInt(2, 12);
            int y = random.nextInt(2, 12);
            Piece piece = new Piece(item, x + kerf, y + kerf, (x + kerf) * (y + kerf) + random.nextInt(5));
            boolean rotate = random.nextBoolean();
            pieces.addAll(rotate ? List.of(piece, piece.turned()) : List.of(piece));
            items.add("{'id': %d, 'length': %d, 'width': %d, 'value': %d, 'rotate': %b}"
                    .formatted(item, x, y, piece.value(), rotate));
        }
        Job job = Fixtures.job(
                "{'goal': 'fill', 'rules': {'kerf': %d, 'trim': {'top': 1}}, 'sheets': [{'id': 'S', 'length': %d, 'width': %d}], 'items': [%s]}"
                        .formatted(kerf, length, width + 1, items));
        for (String method : CLASSES) {
            assertThat(Fixtures.solve(job, method, 1000).summary().value().intValueExact())
                    .as(method)
                    .isEqualTo(PlainRecurrences.optimum(method, pieces, length + kerf, width + kerf));
        }
    }

    @Property(tries = 60, seed = "3")
    void withinAStageLimitEachClassReachesTheBestThatItsDefinitionAllows(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = random.nextInt(8, 16);
        int width = random.nextInt(8, 16);
        List<Piece> pieces = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(item -> new Piece(item, random.nextInt(2, 7), random.nextInt(2, 7), random.nextInt(10, 40)))
                .toList();
        String items = pieces.stream()
                .map(piece -> "{'id': %d, 'length': %d, 'width': %d, 'value': %d}"
                        .formatted(piece.item(), piece.length(), piece.width(), piece.value()))
                .collect(Collectors.joining(","));
        StageLimit limit =
                new StageLimit(random.nextInt(2, 5), List.of(FirstCut.values()).get(random.nextInt(3)));
        Job job = Fixtures.job(
                "{'goal': 'fill', 'rules': {'maxStages': %d, 'firstCut': '%s'}, 'sheets': [{'id': 'S', 'length': %d, 'width': %d}], 'items': [%s]}"
                        .formatted(limit.most(), limit.firstCut(), length, width, items));
        StagedRecurrences plain = new StagedRecurrences(pieces.stream()
                .flatMap(piece -> Stream.of(piece, piece.turned()))
                .toList());

        for (String method : List.of("simple-block", "layer", "two-segment")) {
            assertThat(Fixtures.solve(job, method, 1000).summary().value().intValueExact())
                    .as(method)
                    .isEqualTo(plain.optimum(method, length, width, limit));
        }
    }

    @Property(tries = 150, seed = "2")
    void everyLayoutIsOfItsClass(@ForAll("jobs") Job job) {
        for (String method : CLASSES) {
            if (Methods.byId(method).refusal(job).isEmpty()) {
                assertThat(Fixtures.solve(job, method, 5000).layouts())
                        .allMatch(layout -> LayoutClasses.holds(method, layout.parts()), method);
            }
        }
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs();
    }

    @Test
    void theClassTestsCanFail() {
        List<Layout> free = Fixtures.solve(Fixtures.manySizes("")).layouts();
        for (String method : CLASSES.subList(0, CLASSES.indexOf("exact"))) {
            assertThat(free).anyMatch(layout -> !LayoutClasses.holds(method, layout.parts()), "not " + method);
        }
    }

    @Test
    void aMostQuantityIsKeptAndOptimalNeedsAProof() {
        Job job = Fixtures.job("""
                {'goal': 'fill', 'sheets': [{'id': 'S', 'length': 10, 'width': 10}],
                 'items': [{'id': 'rich', 'length': 5, 'width': 5, 'value': 100, 'quantity': 1}, {'id': 'plain', 'length': 5, 'width': 5, 'value': 10}]}
                """);
        for (String method : CLASSES) {
            Summary summary = Fixtures.solve(job, method, 1000).summary();
            assertThat(summary.value()).isEqualByComparingTo("130");
            assertThat(summary.bound()).isEqualByComparingTo("130");
        }
    }

    @Test
    void aJobTooFineForExactTablesSaysSo() {
        SplittableRandom random = new SplittableRandom(1);
        String items = IntStream.range(0, 30)
                .mapToObj(n -> "{'id': %d, 'length': %d.%02d, 'width': %d.3}"
                        .formatted(n, random.nextInt(80, 700), n, random.nextInt(80, 500)))
                .collect(Collectors.joining(","));
        Summary summary = Fixtures.solve(
                        Fixtures.job(
                                "{'goal': 'fill', 'sheets': [{'id': 'S', 'length': 2800, 'width': 2070}], 'items': ["
                                        + items + "]}"),
                        "layer",
                        1000)
                .summary();
        assertThat(summary.notes()).singleElement().asString().contains("rounded up to a grid of 0.");
        assertThat(summary.optimal()).isFalse();
        assertThat(summary.utilisation()).isGreaterThan(0.99);
    }

    @Test
    void aRuleThatAClassCannotKeepIsRefusedWithAnAlternative() {

        assertThatThrownBy(() -> Fixtures.solve(Fixtures.knownCase("circles-140"), "exact", 1))
                .hasMessageContainingAll("circle", "auto");
    }

    @Test
    void columnGenerationFindsThePairingThatGreedMisses() {
        Job job = Fixtures.job("""
                {'sheets': [{'id': 'S', 'length': 100, 'width': 10}],
                 'items': [{'id': 'a', 'length': 45, 'width': 10, 'quantity': 200}, {'id': 'b', 'length': 27, 'width': 10, 'quantity': 400}]}
                """);
        assertThat(Fixtures.solve(job, "exact", 0).summary().sheets()).isEqualTo(234);
        Summary summary = Fixtures.solve(job, "exact", 10_000).summary();
        assertThat(summary.sheets()).isEqualTo(200);
        assertThat(summary.optimal()).isTrue();
    }
}
