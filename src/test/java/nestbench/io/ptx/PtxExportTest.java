package nestbench.io.ptx;

import static nestbench.Fixtures.rect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.io.ptx.write.PtxExport;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.service.files.PtxFiles;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PtxExportTest {
    private static List<String> lines(Plan plan) {
        return List.of(new String(new PtxExport(plan).bytes(), StandardCharsets.US_ASCII).split("\r\n"));
    }

    private static Plan outAndBack(Plan plan) {
        PtxFiles.Read back = PtxFiles.read("saw.ptx", new PtxExport(plan).bytes());
        assertThat(back.fault()).isEmpty();
        return back.opened().plan();
    }

    @Test
    void aPatternHasItsTrimsRepeatsOffcutAndBook() throws IOException {
        Plan plan = PtxFiles.read(Fixtures.resource("ptx/trims-as-rows.ptx"))
                .opened()
                .plan()
                .withId("ABC234");
        assertThat(String.join("\n", lines(plan))).isEqualTo("""
                HEADER,1.14,Hall_wardrobe,0,0,1
                JOBS,1,Hall_wardrobe,Hall wardrobe,,,,1
                PARTS_REQ,1,1,END,1,900.0,500.0,6,0,0,1,6
                PARTS_REQ,1,2,RAIL,1,400.0,240.0,4,0,0,0,4
                PARTS_INF,1,1,,,900.0,502.0,Smith,ABS 2,,,
                PARTS_INF,1,2,,,400.0,240.0,,,,,
                BOARDS,1,1,ASH19/01,1,3000.0,1000.0,99999,2,20,0,,,1,0,
                BOARDS,1,2,REST,1,800.0,600.0,1,0,,0,,,1,1,Bin 4
                MATERIALS,1,1,ASH19,ASH19,19.0,3,4.0,4.0,10.0,5.0,12.0,0.0,0.0,0.0,0.0,3,0,0,1
                OFFCUTS,1,1,X1/ABC234,1,2988.0,236.0,2
                PATTERNS,1,1,1,0,2,1,2
                CUTS,1,1,1,0,0,3000.0,0,0,0,MAIN
                CUTS,1,1,2,1,91,6.0,1,0,0,
                CUTS,1,1,3,2,1,500.0,1,0,0,RIP
                CUTS,1,1,4,5,92,8.0,1,0,0,
                CUTS,1,1,5,6,2,900.0,3,1,6,
                CUTS,1,1,6,0,92,276.0,0,0,0,
                CUTS,1,1,7,3,1,241.0,1,0,0,RIP
                CUTS,1,1,8,9,92,8.0,1,0,0,
                CUTS,1,1,9,10,2,400.0,2,0,0,
                CUTS,1,1,10,12,3,240.0,1,2,4,
                CUTS,1,1,11,0,92,2180.0,0,0,0,
                CUTS,1,1,12,4,1,236.0,1,0,0,RIP
                CUTS,1,1,13,13,92,8.0,1,0,0,
                CUTS,1,1,14,0,2,2988.0,0,X1,2,
                CUTS,1,1,15,0,91,1.0,0,0,0,""");
    }

    @Property(tries = 120, seed = "1")
    void aPlanSurvivesTheTripOutAndBack(@ForAll("jobs") Job job) {
        Plan plan = Fixtures.solve(job, "auto", 0);
        Assume.that(!plan.layouts().isEmpty() && plan.unplaced().isEmpty());
        Plan back = outAndBack(plan);
        assertThat(sheets(back)).isEqualTo(sheets(plan));
        assertThat(back.summary().remnants()).isEqualTo(plan.summary().remnants());
    }

    @Provide
    Arbitrary<Job> jobs() {
        return Arbitraries.oneOf(
                RandomJobs.jobs(0),
                RandomJobs.jobsWithASaw(),
                RandomJobs.jobsWithMachineRules(),
                RandomJobs.jobsWithFinishes());
    }

    /** Each sheet's stock, and its parts with their places in millimetres. */
    private static List<Set<String>> sheets(Plan plan) {
        return plan.layouts().stream()
                .flatMap(layout -> Collections.nCopies(
                        layout.count(),
                        layout.parts().stream()
                                .map(part -> layout.stock() + " " + part.item() + " "
                                        + part.bounds()
                                                .withLengths(length ->
                                                        plan.job().unit().convert(length, Unit.MM)))
                                .collect(Collectors.toSet()))
                        .stream())
                .toList();
    }

    @Test
    void finishedSizesBandsOrdersAndPricesComeBack() {
        Job job = Fixtures.job("""
                {"format": 2, "rules": {"kerf": 4, "allowance": 1},
                 "bands": [{"id": "ABS 2", "thickness": 2}, {"id": "Oak", "thickness": 0.5}],
                 "sheets": [{"id": "S1", "material": "Oak 19", "length": 2800, "width": 2070, "cost": 96.5}],
                 "items": [{"id": "7", "name": "Door, left", "material": "Oak 19", "length": 715, "width": 396, "quantity": 2,
                            "rotate": false, "order": "Smith", "bands": {"length1": "Oak", "length2": "ABS 2"}},
                           {"id": "9", "name": "Shelf", "material": "Oak 19", "length": 560, "width": 300, "quantity": 3,
                            "bands": {"width2": "ABS 2"}}]}
                """);
        Job back = outAndBack(Fixtures.solve(job, "auto", 0)).job();
        assertThat(back.items()).isEqualTo(job.items());
        assertThat(back.sheets()).isEqualTo(job.sheets());
    }

    @Test
    void usersTextCannotBreakARecord() {
        Job job = Fixtures.job("""
                {"name": "Küche\\r\\nCUTS,1", "sheets": [{"id": "S 1", "length": 1000, "width": 1000}],
                 "items": [{"id": "=a very long id, and then one", "name": "=3/4\\" Tür,\\n\\u2028links", "length": 100, "width": 100},
                           {"id": "=a very long id, and then two", "name": "侧板", "length": 200, "width": 100,
                            "bands": {"length1": "白", "length2": "黑"}}]}
                """);
        Plan plan = Fixtures.solve(job, "auto", 0);
        assertThat(lines(plan))
                .startsWith(
                        "HEADER,1.14,Kuche_CUTS_1,0,0,1",
                        "JOBS,1,Kuche_CUTS_1,\"Kuche CUTS,1\",,,,1",
                        "PARTS_REQ,1,1,_a_very_long_id__and_then,1,100.0,100.0,1,0,0,0,1",
                        "PARTS_REQ,1,2,_a_very_long_id__and_th~2,1,200.0,100.0,1,0,0,0,1",
                        "PARTS_INF,1,1,\"'=3/4'' Tur, links\",,100.0,100.0,,,,,",
                        "PARTS_INF,1,2,??,,200.0,100.0,,?,?~2,,");
        assertThat(new PtxExport(plan).warnings())
                .anyMatch(warning -> warning.contains("not been tried on a saw"))
                .anyMatch(warning -> warning.contains("\"侧板\" become ?"));
    }

    @Test
    void circlesAreRefusedWithTheRemedy() {
        Plan plan = Fixtures.solve(Fixtures.knownCase("circles-order"), "auto", 0);
        assertThatThrownBy(() -> new PtxExport(plan)).hasMessageContaining("has circles. Export it as DXF");
    }

    @Test
    void ninePhasesAreHeldAndTenAreRefused() {
        assertThat(outAndBack(spiral(9)).placedParts()).isEqualTo(9);
        assertThatThrownBy(() -> new PtxExport(spiral(10)))
                .hasMessageContaining("Layout 1 takes 10 phases of cuts, and PTX holds 9. Limit the job's stages");
    }

    /** Each cut takes one part off what is left, and crosses the cut before it. */
    private static Plan spiral(int phases) {
        Job job = Fixtures.job("{\"sheets\": [{\"id\": \"S\", \"length\": 100, \"width\": 100}]}");
        List<Item> items = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        List<Cut> cuts = new ArrayList<>();
        Rect rest = rect(0, 0, 100, 100);
        for (Axis axis = Axis.Y; items.size() < phases; axis = axis.other()) {
            long at = rest.start(axis) + Lengths.ONE;
            Rect part = rest.between(axis, rest.start(axis), at);
            items.add(Item.of("P" + items.size(), "", "", Finish.asCut(part.size())));
            parts.add(new Part.Panel("P" + parts.size(), part));
            cuts.add(new Cut(axis, at, rest.start(axis.other()), rest.end(axis.other())));
            rest = rest.between(axis, at, rest.end(axis));
        }
        List<Layout> layouts = List.of(new Layout("S", 1, parts, cuts, List.of(), List.of()));
        Job full = job.withItems(items);
        return new Plan("ABC234", "auto", 1, full, layouts, List.of(), Summary.of(full, layouts, null, 0, List.of()));
    }
}
