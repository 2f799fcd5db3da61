package nestbench.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nestbench.Fixtures;
import nestbench.Libraries;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.service.lists.ListNames;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedUnit;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportViewModelTest {
    @TempDir
    Path home;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final OrderViewModel order = new OrderViewModel(dialogs);

    private ImportViewModel pasted(String text, Target into) {
        ImportViewModel importer = new ImportViewModel(
                order,
                List.of(Target.values()),
                new UserFolder(home),
                dialogs,
                new Tasks(Runnable::run, Runnable::run),
                status -> {});
        importer.paste(text, into);
        return importer;
    }

    private List<String> items() {
        return order.validJob().items().stream()
                .map(item -> item.id() + ": " + item.shape().label() + ", " + item.quantity())
                .toList();
    }

    @Test
    void aJobWithNoNameIsCalledAfterItsList() {
        ImportViewModel importer = pasted("", Target.ITEMS);
        importer.open(Path.of("samples/wardrobe.csv"), Target.ITEMS);
        importer.finish();
        pasted("720 x 560 x 4", Target.ITEMS).finish();
        assertThat(order.validJob().name()).isEqualTo("wardrobe");
        assertThat(items()).hasSize(9);
    }

    @Test
    void addingAndReplacingAreOneStepOfUndoEach() {
        pasted("720 x 560 x 4\n600 x 400 x 2", Target.ITEMS).finish();
        pasted("Id,L,W\n1,30cm,20cm", Target.ITEMS).finish();
        assertThat(items()).containsExactly("1: 720 × 560, 4", "2: 600 × 400, 2", "3: 300 × 200, 1");
        ImportViewModel importer = pasted("30\" x 20\" x 5", Target.ITEMS);
        importer.chooseReplacing(true);
        importer.finish();
        assertThat(items()).containsExactly("1: 30 × 20, 5");
        assertThat(order.validJob().unit()).isEqualTo(Unit.IN);
        order.history().undo();
        assertThat(items()).hasSize(3).contains("3: 300 × 200, 1");
        order.history().undo();
        assertThat(items()).hasSize(2);
    }

    @Test
    void aNewJobTakesTheListsUnitAndItsRulesKeepTheirTrueSize() {
        order.rules().edit("kerf", "3");
        pasted("L (cm),W (cm)\n72,56", Target.ITEMS).finish();
        assertThat(order.validJob().unit()).isEqualTo(Unit.CM);
        assertThat(order.validJob().rules().kerf()).isEqualTo(Fixtures.length("0.3"));
    }

    @Test
    void badRowsHoldTheImportUntilTheyAreCorrectedOrLeftOut() {
        ImportViewModel importer = pasted("L,W\n72O,560\n600,?", Target.ITEMS);
        importer.correct(importer.preview().get().orElseThrow().list().body().get(0), 0, "720");
        importer.finish();
        assertThat(items()).isEmpty();
        importer.chooseRow(3, false);
        importer.finish();
        assertThat(items()).containsExactly("1: 720 × 560, 1");
        assertThat(importer.preview().get()).isEmpty();
    }

    @Test
    void choicesAreRememberedForTheSameHeadings() {
        ImportViewModel first = pasted("Szer;Dł;Ilość\n56;1,250;4", Target.ITEMS);
        assertThat(first.canImport().get()).isFalse();
        first.chooseField(1, Field.LENGTH);
        first.chooseField(0, Field.WIDTH);
        first.choose(choices -> choices.withUnit(TypedUnit.CM).withDecimalMark(DecimalMark.COMMA));
        first.finish();
        // This list shows a decimal point, so the earlier answer about commas does not hold for it.
        pasted("SZER;Dł;Ilość\n40.5;1,250;2", Target.ITEMS).finish();
        assertThat(items()).containsExactly("1: 1.25 × 56, 4", "2: 1250 × 40.5, 2");
        assertThat(pasted("Other;Dł;Ilość\n40;60;2", Target.ITEMS).canImport().get())
                .isFalse();
    }

    @Test
    void theFirstFormatOfRememberedChoicesOpens() throws IOException {
        Files.copy(Fixtures.resource("formats/imports-1.json"), home.resolve("imports.json"));
        pasted("Szer;Dł;Ilość\n56;72;4", Target.ITEMS).finish();
        assertThat(items()).containsExactly("1: 72 × 56, 4");
        assertThat(order.validJob().unit()).isEqualTo(Unit.CM);
    }

    @Test
    void stockGetsIdsThatNoSheetOrRemnantHas() {
        pasted("Id,L,W\nA,2800,2070", Target.SHEETS).finish();
        ImportViewModel importer = pasted("Id,L,W\nA,900,400", Target.ITEMS);
        importer.chooseTarget(Target.REMNANTS);
        importer.finish();
        assertThat(order.validJob().stock()).extracting(Stock::id).containsExactly("A", "R1");
    }

    @Test
    void aFileThatCannotBeReadIsReportedAndChangesNothing() {
        ImportViewModel importer = pasted("%PDF", Target.ITEMS);
        importer.open(home.resolve("missing.csv"), Target.ITEMS);
        assertThat(dialogs.shown).hasSize(2).last().asString().contains("does not exist");
        assertThat(importer.preview().get()).isEmpty();
        assertThat(order.history().canUndo().get()).isFalse();
    }

    @Test
    void eachColumnThatIsLeftOutWaitsForItsAnswerWhichIsRemembered() {
        String list = "Name,L,W,Foo,Bar\nA,720,560,W980,L\nB,600,400,U702,";
        ImportViewModel importer = pasted(list, Target.ITEMS);
        importer.take(
                importer.preview().get().orElseThrow().list().suggestions().get(0));
        assertThat(importer.canImport().get()).isFalse();
        importer.confirmColumns();
        importer.finish();
        assertThat(order.validJob().items()).extracting(Item::material).containsExactly("W980", "U702");
        assertThat(order.validJob().items()).allMatch(Item::rotate);
        assertThat(pasted(list, Target.ITEMS).canImport().get()).isTrue();
    }

    @Test
    void aCustomersNamesAreMappedToTheLibrarysAndRemembered() {
        Library library = Libraries.stored();
        order.library().use(library, List.of());
        String board = library.materials().get(0).name();
        String band = library.bands().get(0).id();
        ImportViewModel importer = pasted("L,W,Material,Edge L1\n720,560,W980,K7\n600,400,Other,", Target.ITEMS);
        assertThat(importer.names().get()).extracting(ListNames.Name::theirs).containsExactly("W980", "Other", "K7");
        importer.chooseName(importer.names().get().get(0), board);
        importer.chooseName(importer.names().get().get(2), band);
        importer.finish();
        pasted("L,W,Material,Edge L1\n500,400,w980,k7", Target.ITEMS).finish();
        pasted("L,W,Material\n500,400,W980", Target.ITEMS).finish();
        assertThat(order.validJob().items())
                .extracting(item -> item.material() + "|" + item.bands().length1())
                .containsExactly(board + "|" + band, "Other|", board + "|" + band, "W980|");
        assertThat(order.validJob().sheets()).extracting(Stock::material).contains(board);
    }
}
