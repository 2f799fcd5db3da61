package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.drawing.comparison.Comparison;
import nestbench.io.UserFolder;
import nestbench.io.export.ExportFormat;
import nestbench.io.json.JsonFiles;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.rules.Charge;
import nestbench.service.compare.MethodTrial;
import nestbench.service.order.Sample;
import nestbench.service.solve.Methods;
import nestbench.stock.Change;
import nestbench.typed.Draft;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.compare.CompareViewModel;
import nestbench.ui.plan.PaperLanguage;
import nestbench.ui.stockroom.StockRoomViewModel;
import nestbench.ui.table.RowOrder;
import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> window = new ConcurrentLinkedQueue<>();
    private MainViewModel model;

    @BeforeEach
    void start() {
        model = new MainViewModel(
                dialogs, new Tasks(background::add, window::add), new UserFolder(folder.resolve("home")));
    }

    @AfterEach
    void speakEnglish() {
        Words.use(Language.ENGLISH);
    }

    @Test
    void aRefusingMethodIsNotComparedAndAnEarlierRunCanBeAdopted() throws IOException {
        openCopyOf("cases/decimal-near-miss.json");
        CompareViewModel comparison = model.comparison();
        comparison
                .ticks()
                .forEach((method, ticked) ->
                        ticked.set(Set.of("exact", "circles").contains(method.id())));
        comparison.compare();
        settle();
        model.order().rules().edit("kerf", "3");
        comparison.keepsEarlier().set(true);
        comparison.compare();
        settle();

        List<Comparison.Entrant> rows =
                MethodTrial.compare(comparison.trials().get()).entrants();
        assertThat(rows).extracting(Comparison.Entrant::name).containsExactly("exact", "exact (2)");
        assertThat(Stream.of(0, 1).map(row -> rows.get(row).figures().get(0).marked()))
                .containsExactly("2", "* 1");

        comparison.adopt(rows.get(0).plan());
        assertThat(model.order().rules().text("kerf")).isEqualTo("3.2");
        assertThat(model.plans().outOfDate().get()).isFalse();

        model.undo();
        assertThat(model.order().rules().text("kerf")).isEqualTo("3");
        assertThat(model.plans().plan().get()).isEmpty();
    }

    @Test
    void aPlanIsSavedWithItsJobAndComesBack() throws IOException {
        openCopyOf("cases/cheapest-mix.json");
        model.optimizer().optimize();
        settle();
        Plan plan = model.plans().plan().get().orElseThrow();
        assertThat(model.document().save()).isTrue();

        start();
        model.document().open(model.settings().recentFiles().get(0));
        settle();
        assertThat(model.plans().plan().get().orElseThrow().layouts()).isEqualTo(plan.layouts());
        assertThat(model.plans().outOfDate().get()).isFalse();
        assertThat(model.warnings().get()).isEmpty();
    }

    @Test
    void aPinnedLayoutSurvivesANewSearchUntilTheJobOutgrowsIt() throws IOException {
        openCopyOf("cases/decimal-near-miss.json");
        model.optimizer().optimize();
        settle();
        model.plans().chooseLayout(1);
        model.plans().togglePin();
        Layout pinned = model.plans().pinned().get(0);
        model.order().items().rows().get(0).edit("quantity", "14");
        model.optimizer().optimize();
        settle();
        assertThat(model.plans().plan().get().orElseThrow().layouts())
                .hasSize(2)
                .contains(pinned);
        assertThat(model.plans().plan().get().orElseThrow().placedParts()).isEqualTo(14);

        model.order().items().rows().get(0).edit("length", "800");
        model.optimizer().optimize();
        assertThat(dialogs.shown).singleElement().asString().contains("pinned layouts no longer suit");
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwrittenUnasked() throws IOException {
        openCopyOf("cases/pinwheel.json");
        Files.writeString(folder.resolve("opened.json"), "someone else's");
        assertThat(model.document().save()).isFalse();
        assertThat(folder.resolve("opened.json")).hasContent("someone else's");
    }

    @Test
    void workIsRecoveredEvenIfInvalidButNotTakenFromALivingProgram() throws IOException {
        openCopyOf("cases/pinwheel.json");
        model.order().items().rows().get(0).edit("length", "72O");
        settle();
        start();
        assertThat(model.recoveryOffer().canRecover().getValue()).isFalse();

        ScriptedDialogs.pretendKilled(folder.resolve("home"));
        start();
        model.recoveryOffer().recover();
        settle();
        assertThat(model.order().items().rows().get(0).text("length")).isEqualTo("72O");
        assertThat(model.document().title().get()).startsWith("opened.json*");

        dialogs.unsaved = Dialogs.Unsaved.DISCARD;
        model.close();
        assertThat(folder.resolve("home").toFile().list()).containsExactly("settings.json");
    }

    @Test
    void settingsAndUnsavedWorkOfFormat1Open() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Files.copy(Fixtures.resource("formats/settings-1.json"), home.resolve("settings.json"));
        Files.copy(Fixtures.resource("formats/unsaved-1.json"), home.resolve("unsaved-1.json"));
        start();
        model.recoveryOffer().recover();
        assertThat(model.settings().layout()).isEqualTo(new SettingsViewModel.WindowLayout(1300, 700, false));
        assertThat(model.settings().dark().get()).isTrue();
        assertThat(model.order().items().totals().get()).startsWith("1 种零件");
        assertThat(model.order().validJob().items().get(0).bands().length1()).isEqualTo("ABS");
    }

    @Test
    void thePapersLanguageIsKeptApartFromTheWindows() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Files.copy(Fixtures.resource("formats/settings-2.json"), home.resolve("settings.json"));
        start();
        assertThat(Words.language().code()).isEqualTo("de");
        model.settings().language().set(new Language("fr"));
        start();
        assertThat(Words.language().code()).isEqualTo("fr");
        assertThat(model.exporter().paperLanguage().get().language().code()).isEqualTo("pl");
        model.exporter().paperLanguage().set(PaperLanguage.OF_THE_WINDOW);
        start();
        assertThat(model.exporter().paperLanguage().get().language().code()).isEqualTo("fr");
    }

    @Test
    void aJobReadsAlikeFromCellsWithEitherDecimalMark() {
        start();
        for (Sample sample : Sample.ALL) {
            model.settings().language().set(Language.ENGLISH);
            model.document().open(sample);
            Job inEnglish = model.order().validJob();
            model.settings().language().set(new Language("de"));
            model.document().open(sample);
            assertThat(model.order().validJob()).isEqualTo(inEnglish);
            model.settings().language().set(Language.ENGLISH);
            assertThat(model.order().validJob()).isEqualTo(inEnglish);
        }
    }

    @Test
    void newJobsStartWithTheShopsUsualRulesAndSheets() throws IOException {
        openCopyOf("cases/stock-runs-out.json");
        model.shop().keepAsUsual();
        start();
        Job fresh = model.order().validJob();
        assertThat(fresh.rules().kerf()).isEqualTo(4 * Lengths.ONE);
        assertThat(fresh.sheets()).singleElement().extracting(Stock::available).isEqualTo(Stock.UNLIMITED);
        assertThat(fresh.items()).isEmpty();
    }

    @Test
    void theUsualSheetsHaveNoDefects() throws IOException {
        openCopyOf("formats/job-2-machine.json");
        model.shop().keepAsUsual();
        start();
        assertThat(model.order().validJob().sheets())
                .extracting(Stock::id, Stock::hasDefects)
                .containsExactly(tuple("P2", false));
        assertThat(model.order().validJob().rules().machine().charge()).isEqualTo(Charge.LENGTH);
    }

    @Test
    void aReleaseShowsItsChangesFirstAndItsOffcutsReachTheNextJob() throws IOException {
        openCopyOf("formats/plan-1.json");
        model.jobStock().takeIn();
        settle();
        model.release();
        settle();
        assertThat(dialogs.shown).containsExactly("Release plan K7M2QX?");
        assertThat(model.settings().stockRoom().releases()).isEmpty();

        dialogs.confirms = true;
        model.release();
        settle();
        model.stockRoom().reload();
        settle();
        model.stockRoom().tables().remnants().rows().get(0).edit("place", "Rack 3");
        assertThat(model.stockRoom().save()).isTrue();
        model.jobStock().supply();
        settle();
        assertThat(model.order().validJob().stock())
                .extracting(stock -> stock.id() + stock.place())
                .containsExactly("K7M2QX-1-1Rack 3", "K7M2QX-1-2");
    }

    @Test
    void partsAreDescribed() throws IOException {
        openCopyOf("formats/plan-1.json");
        assertThat(model.plans().partAt(5, 5).map(model.plans()::describe).orElseThrow())
                .contains("1 Side", "720 × 560", "x 0, y 0");
        assertThat(model.plans().partAt(721 * Lengths.ONE, 5)).isEmpty();
    }

    private void settle() {
        while (!background.isEmpty() || !window.isEmpty()) {
            (background.isEmpty() ? window : background).remove().run();
        }
    }

    private void openCopyOf(String resource) throws IOException {
        model.document().open(Files.copy(Fixtures.resource(resource), folder.resolve("opened.json")));
        settle();
    }

    @Test
    void optimizeRunsInTheBackgroundAndShowsThePlan() throws IOException {
        openCopyOf("cases/cheapest-mix.json");
        model.optimizer().optimize();
        assertThat(model.optimizer().running().get()).isTrue();
        settle();
        assertThat(model.optimizer().running().get()).isFalse();
        assertThat(model.plans().chosen().get().orElseThrow().layout().stock()).isEqualTo("S2");
    }

    @Test
    void aSearchOfAJobThatWasClosedShowsNothing() throws IOException {
        openCopyOf("cases/cheapest-mix.json");
        model.optimizer().optimize();
        model.document().startNew();
        settle();
        assertThat(model.plans().plan().get()).isEmpty();
    }

    @Test
    void anEmptyJobSaysWhatIsMissing() {
        model.optimizer().optimize();
        assertThat(dialogs.shown).containsExactly("The job has no items; add the parts to cut.");
    }

    @Test
    void unsavedWorkIsAskedAboutAndSaved() throws IOException {
        openCopyOf("cases/pinwheel.json");
        model.order().rules().edit("kerf", "4");
        assertThat(model.document().title().get()).isEqualTo("opened.json* — Nestbench");
        assertThat(model.close()).isFalse();

        dialogs.unsaved = Dialogs.Unsaved.SAVE;
        assertThat(model.close()).isTrue();
        assertThat(JsonFiles.open(folder.resolve("opened.json")).job().rules().kerf())
                .isEqualTo(4 * Lengths.ONE);
    }

    @Test
    void aFailedSaveKeepsTheWindowOpen() {
        model.order().rules().edit("kerf", "4");
        dialogs.unsaved = Dialogs.Unsaved.SAVE;
        dialogs.file = folder.resolve("gone/job.json");
        assertThat(model.close()).isFalse();
        assertThat(dialogs.shown).last().asString().contains("does not exist");
    }

    @Test
    void aBadFileLeavesTheJobInPlace() throws IOException {
        openCopyOf("cases/pinwheel.json");
        model.document().open(Fixtures.resource("cases/expected.csv"));
        settle();
        assertThat(dialogs.shown).singleElement().asString().contains("not valid JSON");
        assertThat(model.order().validJob().name()).isEqualTo("pinwheel");
    }

    @Test
    void savingNeverReplacesAPlanFileWithAJob() throws IOException {
        openCopyOf("formats/plan-1.json");
        assertThat(model.plans().layouts()).hasSize(1);
        assertThat(model.document().save()).isFalse();
        assertThat(folder.resolve("opened.json")).hasSameBinaryContentAs(Fixtures.resource("formats/plan-1.json"));
    }

    @Test
    void anOutOfDatePlanIsExportedOnlyAfterAWarning() throws IOException {
        openCopyOf("formats/plan-1.json");
        new RowOrder<>(model.order().items())
                .sortBy(model.order().items().columns().get(2));
        assertThat(model.plans().outOfDate().get()).as("after sorting").isFalse();
        model.order().items().rows().get(0).edit("length", "721");
        dialogs.file = folder.resolve("plan.pdf");

        model.exporter().export(ExportFormat.PDF);
        settle();
        assertThat(dialogs.file).doesNotExist();

        dialogs.confirms = true;
        model.exporter().export(ExportFormat.PDF);
        settle();
        assertThat(dialogs.file).exists();
    }

    @ParameterizedTest
    @CsvSource({"CANCEL, 1, false", "FIRST, 1, true", "SECOND, 2, true"})
    void releasingAJobAgainAsksWhetherItReplacesTheEarlierRelease(Dialogs.Choice answer, int releases, boolean booked)
            throws IOException {
        openCopyOf("formats/plan-1.json");
        model.jobStock().takeIn();
        model.jobStock().takeIn();
        dialogs.confirms = true;
        model.release();
        settle();
        model.order().items().rows().get(0).edit("length", "721");
        model.optimizer().optimize();
        settle();

        dialogs.choice = answer;
        model.release();
        settle();

        List<Change> history = model.settings().stockRoom().releases();
        assertThat(dialogs.shown).anyMatch(question -> question.contains("released before, as plan K7M2QX"));
        assertThat(history).hasSize(releases);
        assertThat(history.get(0)
                        .plan()
                        .equals(model.plans().plan().get().orElseThrow().id()))
                .isEqualTo(booked);
    }

    @Test
    void anInchShopEditsItsStockInInchesAndCanUndoThat() throws IOException {
        openCopyOf("cases/sixty-fourths.json");
        model.jobStock().takeIn();
        StockRoomViewModel room = model.stockRoom();
        room.reload();
        settle();
        List<Stock> before = model.settings().stockRoom().contents();

        room.tables().sheets().rows().get(0).edit("length", "32 15/32");
        assertThat(room.save()).isTrue();
        assertThat(model.settings().stockRoom().contents().get(0).size().length())
                .isEqualTo(Fixtures.length("824.70625"));

        dialogs.confirms = true;
        room.undo(room.history().get(0));
        settle();
        assertThat(model.settings().stockRoom().contents()).isEqualTo(before);
    }

    private Plan optimize() {
        model.optimizer().optimize();
        settle();
        return model.plans().plan().get().orElseThrow();
    }

    @Test
    void plansAndPinsAreUndoneInTurnWithTheEdits() throws IOException {
        openCopyOf("cases/decimal-near-miss.json");
        Plan first = optimize();
        model.plans().togglePin();
        model.order().items().rows().get(0).edit("quantity", "14");
        Plan second = optimize();

        model.undo();
        assertThat(model.plans().plan().get()).contains(first);
        assertThat(model.plans().outOfDate().get()).isTrue();
        model.undo();
        assertThat(model.plans().outOfDate().get()).isFalse();
        assertThat(model.plans().pinned()).hasSize(1);
        model.undo();
        assertThat(model.plans().pinned()).isEmpty();
        model.undo();
        assertThat(model.plans().plan().get()).isEmpty();

        IntStream.range(0, 4).forEach(step -> model.redo());
        assertThat(model.plans().plan().get()).contains(second);
        assertThat(model.plans().pinned()).hasSize(1);
    }

    @Test
    void aSearchThatDoesWorseKeepsTheBetterLayoutsUnderAFreshId() {
        model.order().load(JsonFiles.open(Path.of("samples/bookcases.json")).job());
        Plan good = Fixtures.solve(model.order().validJob(), "auto", 3_000);
        model.plans().show(good, null);

        model.optimizer().optimize();
        model.stop();
        settle();

        Plan kept = model.plans().plan().get().orElseThrow();
        assertThat(kept.layouts()).isEqualTo(good.layouts());
        assertThat(kept.id()).isNotEqualTo(good.id());
        assertThat(model.status().get()).contains("nothing as good");

        model.optimizer().method().set(Methods.byId("two-stage"));
        model.optimizer().optimize();
        model.stop();
        settle();
        assertThat(model.status().get()).contains("by Plain strips", "The plan by Automatic was better");
        model.undo();
        assertThat(model.plans().plan().get()).contains(kept);
    }

    @Test
    void workWithARedCellIsSavedAndComesBackAsItWasTyped() throws IOException {
        openCopyOf("formats/job-1.json");
        Job whole = model.order().validJob();
        String length = model.order().items().rows().get(0).text("length");
        Plan plan = optimize();
        model.order().items().rows().get(0).edit("length", "72O");
        Draft typed = model.order().draft().get();
        assertThat(model.document().save()).isTrue();

        start();
        model.document().open(folder.resolve("opened.json"));
        settle();
        assertThat(model.order().draft().get()).isEqualTo(typed);
        assertThat(model.plans().plan().get()).map(Plan::id).contains(plan.id());
        assertThat(model.document().title().get()).doesNotContain("*");

        model.order().items().rows().get(0).edit("length", length);
        model.document().save();
        assertThat(JsonFiles.withoutKeptPlan(
                        JsonFiles.open(folder.resolve("opened.json")).job()))
                .isEqualTo(whole);
        assertThat(dialogs.shown).isEmpty();
    }

    @Test
    void unfinishedWorkOfFormat1Opens() throws IOException {
        openCopyOf("formats/unfinished-1.json");
        assertThat(model.order().items().rows().get(0).text("length")).isEqualTo("72O");
        assertThat(model.warnings().get()).isEmpty();
    }

    @Test
    void aPatternIsShownOnceAndFollowsTheChosenItemToItsSheet() throws IOException {
        openCopyOf("cases/rules/one-book-many-names.json");
        optimize();
        assertThat(model.plans().layouts()).hasSize(1);

        model.plans().litItem().set("d");
        assertThat(model.plans().chosen().get().orElseThrow().layout().yieldPerSheet())
                .containsOnlyKeys("c", "d");
        model.plans().stepLabels(1);
        assertThat(model.plans().chosen().get().orElseThrow().layout().yieldPerSheet())
                .containsOnlyKeys("a", "b");
        model.plans().togglePin();
        assertThat(model.plans().pinned()).hasSize(2);
    }
}
