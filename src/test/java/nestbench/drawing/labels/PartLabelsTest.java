package nestbench.drawing.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.RecordingSurface;
import nestbench.io.json.JsonFiles;
import nestbench.model.plan.Plan;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PartLabelsTest {
    private static final String NAME = "Tall larder unit, outer side panel with drilled holes, LEFT";
    private static final String MATERIAL = "Egger H1180 ST37 Natural Halifax Oak melamine 18 mm";

    private static RecordingSurface oneLabel(LabelStock stock, String name, String bands) {
        Plan plan = Fixtures.solve(Fixtures.job("""
                {'name': 'Mrs Ramsbottom, 14 Acacia Avenue, kitchen and utility room', 'unit': 'in',
                 'sheets': [{'id': 'S', 'material': '%s', 'length': 96, 'width': 48}],
                 'items': [{'id': 1, 'name': '%s', 'material': '%1$s', 'length': 29.875, 'width': 14.90625, 'rotate': false, 'bands': {%s}}]}
                """.formatted(MATERIAL, name, bands)));
        return RecordingSurface.of(
                PartLabels.of(plan, new LabelOptions(stock, LabelScope.PART, 1)).get(0));
    }

    private static void assertInsideAndApart(RecordingSurface page, Box label) {
        assertThat(page.texts).allSatisfy(text -> {
            assertThat(text.box().within(label).width()).isCloseTo(text.box().width(), Offset.offset(0.01));
            assertThat(text.box().within(label).height()).isCloseTo(text.box().height(), Offset.offset(0.01));
            assertThat(page.texts)
                    .filteredOn(other -> !other.box().within(text.box()).isEmpty())
                    .hasSize(1);
        });
    }

    @ParameterizedTest
    @EnumSource
    void nothingThatTellsTwoPartsApartIsLeftOut(LabelStock stock) {
        RecordingSurface page = oneLabel(
                stock,
                NAME,
                "'length1': 'ABS 23x2', 'width2': 'ABS 23x2', 'length2': 'Solid oak lipping 6', 'width1': 'PVC 22x0.4 white'");

        assertThat(String.join(" ", page.lines()))
                .contains(NAME, MATERIAL, "L1 W2: ABS 23x2", "L2: Solid oak lipping 6", "W1: PVC 22x0.4 white");
        assertThat(page.lines()).contains("29 7/8 × 14 29/32 in");
        assertThat(page.texts).allMatch(text -> text.style().size() > 4);
        assertInsideAndApart(page, stock.label(0));
    }

    @Test
    void anEndlessNameStaysOnItsLabelAndKeepsItsEnds() {
        RecordingSurface page = oneLabel(LabelStock.LETTER_30, "First " + "word ".repeat(900) + "LAST", "");
        assertThat(String.join(" ", page.lines())).contains("#1 First", "LAST", MATERIAL);
        assertInsideAndApart(page, LabelStock.LETTER_30.label(0));
    }

    @Test
    void theDiagramIsHeavyAtTheBandedEdgesOnly() {
        List<Box> bands = oneLabel(LabelStock.A4_21, "Side", "'length1': 'ABS', 'width2': 'ABS'").heavyLines;

        // L1 runs along the bottom, and W2 up from its right end.
        assertThat(bands).hasSize(2);
        assertThat(List.of(bands.get(0).height(), bands.get(1).width())).containsOnly(0.0);
        assertThat(bands.get(1).x()).isCloseTo(bands.get(0).right(), Offset.offset(0.01));
        assertThat(bands.get(1).bottom()).isCloseTo(bands.get(0).y(), Offset.offset(0.01));
    }

    @Test
    void aStacksLabelCountsThePartsOfAllItsSheets() {
        Plan plan = JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();
        assertThat(RecordingSurface.of(PartLabels.of(plan, new LabelOptions(LabelStock.A4_21, LabelScope.STACK, 1))
                                .get(0))
                        .lines())
                .containsOnlyOnce("#1 Side", "Stack of 2 parts", "K7M2QX-1-1", "K7M2QX-1-2");
    }
}
