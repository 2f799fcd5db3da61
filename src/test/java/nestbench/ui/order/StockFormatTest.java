package nestbench.ui.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Dialogs;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockFormatTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final OrderViewModel order = new OrderViewModel(dialogs);
    private final Job glass =
            JsonFiles.open(Fixtures.resource("formats/job-2-machine.json")).job();

    private Row<Stock> firstSheet() {
        return order.sheets().rows().get(0);
    }

    @Test
    void defectsPassThroughTheTablesUnchanged() {
        order.load(glass);
        assertThat(firstSheet().text("defects")).isEqualTo("410.5, 300, 4 x 3");
        assertThat(order.validJob()).isEqualTo(glass);
    }

    @Test
    void defectsAreConvertedWithTheUnit() {
        order.load(glass);
        firstSheet().edit("defects", "254, 12.7, 25.4 x 38.1; 0, 0, 127 x 127");
        dialogs.choice = Dialogs.Choice.FIRST;
        order.changeUnit(Unit.IN);
        assertThat(firstSheet().text("defects")).isEqualTo("10, 1/2, 1 x 1 1/2; 0, 0, 5 x 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a knot | \"a knot\" is not a defect",
                "1, 1, 4 x 3; 7000, 20, 4 x 3 | the defect at 7000, 20 lies outside"
            })
    void aBadDefectIsMarkedInItsCell(String typed, String reason) {
        order.load(glass);
        firstSheet().edit("defects", typed);
        assertThat(order.mistakes())
                .singleElement()
                .extracting(Mistake::description)
                .asString()
                .startsWith("Sheets, no. P1, Defects: " + reason);
    }

    @Test
    void drawingIsRefusedWhereItHasNoSheetOrWouldLoseWhatWasTyped() {
        assertThatThrownBy(() -> order.defectsOf(firstSheet())).hasMessageContaining("has a length and a width");
        order.load(glass);
        firstSheet().edit("defects", "a knot");
        assertThatThrownBy(() -> order.defectsOf(firstSheet()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("\"a knot\" is not a defect");
    }
}
