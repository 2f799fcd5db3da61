package nestbench.drawing.quote;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.Fixtures;
import nestbench.Libraries;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.RecordingSurface;
import nestbench.io.fonts.Typesetter;
import nestbench.io.json.JsonFiles;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.pricing.Quote;
import nestbench.model.pricing.Shop;
import org.junit.jupiter.api.Test;

class QuotePagesTest {
    private static final Plan PLAN =
            JsonFiles.open(Fixtures.resource("formats/plan-2-finishes.json")).plan();
    private static final Shop SHOP = Libraries.stored().shop().withLogo(Libraries.logo());

    private static List<RecordingSurface> pages(Quote quote, boolean breakdown) {
        return QuotePages.of(quote, breakdown, PaperSize.A4, LocalDate.of(2026, 3, 4), Typesetter.METRICS).stream()
                .map(RecordingSurface::of)
                .toList();
    }

    @Test
    void itHasTheLetterheadThePartsAtTheirFinishedSizesAndTheBreakdown() {
        RecordingSurface page = pages(Quote.of(PLAN, SHOP, null), true).get(0);
        assertThat(page.pictures).hasSize(1);
        assertThat(page.lines())
                .contains(
                        "Sample Joinery",
                        "Unit 7",
                        "Mill Lane",
                        "For Showroom",
                        "Hall  ·  Oak 19",
                        "1200 × 450 mm",
                        "Drawer front  ·  grain matched",
                        "ABS 2, 3 edges",
                        "61,30 £",
                        "Markup, 12,5%",
                        "Valid for 30 days.")
                .doesNotContain("Batten");
    }

    @Test
    void oneCustomerSeesNeitherTheOthersNorTheMarkup() {
        assertThat(String.join(
                        "\n", pages(Quote.of(PLAN, SHOP, "Study"), false).get(0).lines()))
                .contains("For Study", "Shelf", "Total")
                .doesNotContain("Hall", "Showroom", "Sideboard", "Drawer", "Markup", "Edge band", "Sheet");
    }

    @Test
    void longNamesAndManyPartsStayOnThePageAndClearOfEachOther() {
        String material = "'material': '" + "Faced chipboard ".repeat(9) + "'";
        String items = IntStream.range(0, 90)
                .mapToObj(row ->
                        "{'id': 'CABINET-0000-%d', 'name': '%s', %s, 'length': 23.859375, 'width': 11.234375, 'bands': {'length1': '%s', 'width1': 'B'}}"
                                .formatted(row, "Side ".repeat(row % 20), material, "Veneer ".repeat(row % 7)))
                .collect(Collectors.joining(","));
        Job job = Fixtures.job("{'unit': 'in', 'sheets': [{'id': 'S', " + material
                + ", 'length': 96, 'width': 48, 'cost': 1234567.89}], 'items': [" + items + "]}");
        List<RecordingSurface> pages = pages(Quote.of(Fixtures.solve(job, "auto", 0), SHOP, null), true);
        assertThat(pages).hasSizeGreaterThan(2);
        assertThat(pages.get(1).lines()).contains("Finished size").anyMatch(line -> line.startsWith("Faced chipboard"));
        assertThat(pages.stream().flatMap(page -> page.lines().stream()).filter(line -> line.startsWith("CABINET")))
                .hasSize(90);
        for (RecordingSurface page : pages) {
            for (RecordingSurface.Text text : page.texts) {
                assertThat(text.box().right())
                        .isLessThan(PaperSize.A4.box(false).right() - 40);
                assertThat(page.texts)
                        .filteredOn(other -> !other.box().within(text.box()).isEmpty())
                        .containsExactly(text);
            }
        }
    }
}
