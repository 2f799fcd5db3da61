package nestbench.ui.defects;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;
import nestbench.typed.TypedDefects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefectsViewModelTest {
    private static final long ONE = Lengths.ONE;

    private final Stock sheet = JsonFiles.open(Fixtures.resource("formats/job-2-machine.json"))
            .job()
            .sheets()
            .get(0);
    private final DefectsViewModel model = new DefectsViewModel(sheet, Rules.DEFAULT, Unit.MM);

    private String typed() {
        return TypedDefects.format(model.defects(), Unit.MM);
    }

    @Test
    void aDragInAnyDirectionIsRoundedAndKeptOnTheSheet() {
        model.add(model.spanned(6100 * ONE, 50 * ONE + 400_000, 5900 * ONE + 600_000, -20 * ONE)
                .orElseThrow());
        assertThat(typed()).isEqualTo("410.5, 300, 4 x 3; 5901, 0, 99 x 50");
        assertThat(model.spanned(-90 * ONE, 0, -10 * ONE, 50 * ONE)).isEmpty();
    }

    @Test
    void inchesAreDrawnInSixteenths() {
        DefectsViewModel inches = new DefectsViewModel(sheet.converted(Unit.MM, Unit.IN), Rules.DEFAULT, Unit.IN);
        inches.add(inches.spanned(1_510_000, 2_060_000, 1_512_000, 3 * ONE).orElseThrow());
        assertThat(inches.state().get().chosenEntry().orElseThrow())
                .isEqualTo(new DefectEntry("1 1/2", "2 1/16", "1/16", "15/16"));
    }

    @Test
    void aMoveStopsAtTheEdgeAndOneDragIsOneStepOfUndo() {
        Rect held = model.chosenDefect().orElseThrow();
        Object drag = new Object();
        model.move(held, 100 * ONE, 0, drag);
        model.move(held, -900 * ONE, 9000 * ONE, drag);
        assertThat(typed()).isEqualTo("0, 3207, 4 x 3");
        model.history().undo();
        assertThat(model.defects()).isEqualTo(sheet.defects());
    }

    @Test
    void aDefectThatOverhangsTheEdgeDoesNotJumpWhenItIsMoved() {
        model.type(Figure.X, "5998");
        model.nudge(0, 1, false);
        assertThat(typed()).isEqualTo("5998, 310, 4 x 3");
    }

    @Test
    void arrowsMoveAndResizeButNeverToNothing() {
        model.nudge(1, 0, false);
        model.nudge(0, 1, true);
        model.nudge(-1, 0, true);
        assertThat(typed()).isEqualTo("420.5, 300, 4 x 13");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X | 12O | From the left: \"12O\" is not a size",
                "Y | 4000 | From the bottom: the defect at 3000, 4000 lies outside",
                "LENGTH | 0 | Length: 0 is not a size",
                "WIDTH | '' | Width: a size is needed"
            })
    void aBadFigureIsNamedAndStaysAsTyped(Figure figure, String text, String reason) {
        model.add();
        model.type(figure, text);
        model.step(1);
        assertThat(model.problem().orElseThrow().description()).startsWith("Defect 2, " + reason);
        model.step(1);
        assertThat(model.state().get().chosenEntry().orElseThrow().text(figure)).isEqualTo(text);
        model.deleteChosen();
        assertThat(model.problem()).isEmpty();
    }

    @Test
    void theMeaningOfTheQuantityIsSaid() {
        assertThat(model.quantityNote()).contains("is one piece");
        assertThat(new DefectsViewModel(sheet.withQuantity(5), Rules.DEFAULT, Unit.MM).quantityNote())
                .startsWith("All 5 pieces");
    }
}
