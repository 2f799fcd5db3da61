package nestbench.ui.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.Fixtures;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.Printers;
import nestbench.io.json.JsonFiles;
import nestbench.model.plan.Plan;
import nestbench.service.output.Printing;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.common.UndoHistory;
import nestbench.ui.plan.ExportViewModel;
import nestbench.ui.plan.PlanViewModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintViewModelTest {
    private final List<String> installed = new ArrayList<>(List.of("Office", "Zebra"));
    private final List<Printers.Request> sent = new ArrayList<>();
    private final List<String> status = new ArrayList<>();
    private PrintViewModel model;

    @BeforeEach
    void openAPlan() {
        Plan plan = JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();
        PlanViewModel plans = new PlanViewModel(new SimpleObjectProperty<>(Optional.of(plan.job())), new UndoHistory());
        plans.load(Optional.of(plan));
        Tasks inPlace = new Tasks(Runnable::run, Runnable::run);
        Printers printers = new Printers() {
            @Override
            public List<String> names() {
                return installed;
            }

            @Override
            public void print(Request request, DoubleConsumer progress) {
                sent.add(request);
            }
        };
        ScriptedDialogs dialogs = new ScriptedDialogs();
        model = new PrintViewModel(
                new ExportViewModel(plans, dialogs, inPlace, status::add), new Printing(printers), dialogs, inPlace);
        model.open();
    }

    @Test
    void theChosenPagesAndCopiesGoToTheChosenPrinterAndNothingBefore() {
        assertThat(model.printer().get()).isEqualTo("Office");
        model.printer().set("Zebra");
        model.pageChoice().set("2");
        model.copies().set("3");
        assertThat(sent).isEmpty();

        model.print();
        assertThat(sent)
                .containsExactly(new Printers.Request(
                        "Zebra", "Kitchen", model.pages().getValue().subList(1, 2), 3, false));
        assertThat(status).endsWith("Sent 3 pages to Zebra");
    }

    @Test
    void labelsKeepAPrinterOfTheirOwnAndPrintOnOneSide() {
        model.format().set(ExportFormat.LABELS);
        model.printer().set("Zebra");
        model.print();
        model.format().set(ExportFormat.PDF);
        assertThat(model.printer().get()).isEqualTo("Office");
        model.format().set(ExportFormat.LABELS);
        assertThat(model.printer().get()).isEqualTo("Zebra");
        assertThat(sent.get(0).oneSided()).isTrue();
    }

    @Test
    void whatKeepsItFromPrintingIsSaid() {
        model.copies().set("0");
        assertThat(model.problem().get()).contains("0 is out of range");
        model.format().set(ExportFormat.LABELS);
        model.firstLabel().set("22");
        assertThat(model.problem().get()).contains("places 1 to 21");
        installed.clear();
        model.open();
        assertThat(model.problem().get()).contains("No printer");
        assertThat(model.canPrint().get()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|12345", "2|2", "4, 1 – 2|124", "4-|45", "-2;2|12", "1 3,|13"})
    void pagesAreReadAsPeopleTypeThem(String typed, String chosen) {
        assertThat(String.join("", PageChoice.of(List.of("1", "2", "3", "4", "5"), typed)))
                .isEqualTo(chosen);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "3", "2-1", "1-2-3", "one", ",", "99999999999"})
    void otherPagesAreRefused(String typed) {
        model.pageChoice().set(typed);
        assertThat(model.problem().get()).contains("is not among pages 1 to 2");
        assertThat(model.canPrint().get()).isFalse();
    }
}
