package nestbench.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.RecordingSurface;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LayoutTintsTest {
    private static final int USUAL = Colour.TINTS.size();

    @Provide
    Arbitrary<Plan> plans() {
        return RandomJobs.jobs(0.2).map(job -> Fixtures.solve(job, "auto", 200));
    }

    /** Each item's row is made a multiple of the number of tints, so that all want the same. */
    @Property(tries = 80, seed = "1")
    void neighboursDifferOnSolvedLayouts(@ForAll("plans") Plan plan) {
        List<Item> spaced = plan.job().items().stream()
                .flatMap(item -> IntStream.range(0, USUAL)
                        .mapToObj(copy -> copy == 0 ? item : item.withId(item.id() + "/" + copy)))
                .toList();
        plan.layouts().forEach(layout -> assertNeighboursDiffer(plan.job().withItems(spaced), layout));
    }

    @Property(tries = 150, seed = "1")
    void neighboursDifferOnCrowdedLayoutsAsDrawnAndAsListed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Job job = job(random.nextInt(2, 90), random.nextInt(3));
        List<Part> parts = new ArrayList<>();
        divide(Fixtures.rect(0, 0, 100, 100), job, random, parts);
        Layout layout = layout(parts);
        assertNeighboursDiffer(job, layout);

        LayoutPainter painter = new LayoutPainter(job, 8);
        RecordingSurface surface = new RecordingSurface();
        Box room = new Box(0, 0, 500, 500);
        Viewport view = Viewport.fitting(painter.stockOf(layout).size(), room);
        painter.paintShapes(surface, layout, view, room);
        Map<String, Colour> listed = painter.partsList(layout).stream()
                .collect(Collectors.toMap(row -> row.item().id(), PartsRow::tint));
        assertThat(parts)
                .allSatisfy(part ->
                        assertThat(surface.fills.get(view.box(part.bounds()))).isEqualTo(listed.get(part.item())));

        Collections.reverse(parts);
        assertThat(new LayoutPainter(job, 8).tintsOn(layout(parts))).isEqualTo(listed);
    }

    @Example
    void anItemGivesWayOnlyBesideOneOfItsTint() {
        LayoutPainter painter = new LayoutPainter(job(13, 0), 8);
        assertThat(painter.tintsOn(layout(List.of(strip("0", 0), strip("1", 10), strip("12", 20)))))
                .isEqualTo(Map.of("0", Colour.ofItem(0), "1", Colour.ofItem(1), "12", Colour.ofItem(0)));
        Map<String, Colour> acrossWaste = painter.tintsOn(layout(List.of(strip("12", 0), strip("0", 40))));
        assertThat(acrossWaste).containsEntry("0", Colour.ofItem(0)).doesNotContainEntry("12", Colour.ofItem(0));
    }

    @Example
    void anItemWithNeighboursInEveryTintGetsAFurtherOne() {
        List<Part> parts = new ArrayList<>(List.of(strip("12", 0)));
        IntStream.range(0, USUAL)
                .forEach(row -> parts.add(new Part.Panel("" + row, Fixtures.rect(10, 8 * row, 10, 8))));
        assertThat(new LayoutPainter(job(13, 0), 8).tintsOn(layout(parts)).values())
                .doesNotHaveDuplicates();
    }

    @Example
    void eachOrderHasOneTintOfItsOwn() {
        Job job = job(40, 0);
        Job ordered = job.withItems(job.items().stream()
                .map(item -> item.withOrder("Order " + Integer.parseInt(item.id()) / 2))
                .toList());
        assertThat(Tinting.ofOrders(ordered).values()).hasSize(20).doesNotHaveDuplicates();
        assertThat(new LayoutPainter(ordered, 8, Tinting.ORDER)
                        .tintsOn(layout(List.of(strip("38", 0), strip("39", 10))))
                        .values())
                .containsOnly(Tinting.ofOrders(ordered).get("Order 19"));
    }

    /** Compares every pair, and asks of an item that gave way that another on the layout has kept its tint. */
    private static void assertNeighboursDiffer(Job job, Layout layout) {
        LayoutPainter painter = new LayoutPainter(job, 8);
        Map<String, Colour> tints = painter.tintsOn(layout);
        for (Part one : layout.parts()) {
            for (Part other : layout.parts()) {
                if (!one.item().equals(other.item())
                        && areNeighbours(
                                one.bounds(),
                                other.bounds(),
                                layout,
                                job.rules().kerf())) {
                    assertThat(tints.get(one.item()))
                            .as("%s and %s", one, other)
                            .isNotEqualTo(tints.get(other.item()));
                }
            }
            assertThat(tints).containsValue(painter.tintOf(one.item()));
        }
    }

    private static boolean areNeighbours(Rect one, Rect other, Layout layout, long kerf) {
        Rect shared = one.intersection(other);
        Rect between = shared.length() < 0
                ? shared.between(Axis.X, shared.end(Axis.X), shared.x())
                : shared.between(Axis.Y, shared.end(Axis.Y), shared.y());
        return (shared.length() >= -kerf && shared.width() >= -kerf)
                || (!between.isEmpty()
                        && layout.parts().stream().map(Part::bounds).noneMatch(between::overlaps));
    }

    private static void divide(Rect piece, Job job, SplittableRandom random, List<Part> parts) {
        Axis axis = piece.length() > piece.width() ? Axis.X : Axis.Y;
        long tens = piece.extent(axis) / Fixtures.length("10");
        if (tens >= 2) {
            long at = piece.start(axis) + random.nextLong(1, tens) * Fixtures.length("10");
            divide(piece.between(axis, piece.start(axis), at), job, random, parts);
            divide(piece.between(axis, at + job.rules().kerf(), piece.end(axis)), job, random, parts);
        } else if (random.nextInt(5) > 0) {
            parts.add(new Part.Panel("" + random.nextInt(job.items().size()), piece));
        }
    }

    private static Job job(int items, int kerf) {
        return Fixtures.job(
                "{'rules': {'kerf': " + kerf + "}, 'sheets': [{'id': 'S', 'length': 100, 'width': 100}], 'items': ["
                        + IntStream.range(0, items)
                                .mapToObj(row -> "{'id': '" + row + "', 'length': 10, 'width': 10}")
                                .collect(Collectors.joining(","))
                        + "]}");
    }

    private static Part strip(String item, int x) {
        return new Part.Panel(item, Fixtures.rect(x, 0, 10, 100));
    }

    private static Layout layout(List<Part> parts) {
        return new Layout("S", 1, parts, List.of(), List.of(), List.of());
    }
}
