package nestbench.ui.main;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.quote.CostSummary;
import nestbench.drawing.quote.QuoteOptions;
import nestbench.io.FileNames;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.files.JobFiles;
import nestbench.service.lists.ListSource;
import nestbench.service.order.OrderJoining;
import nestbench.service.output.Printing;
import nestbench.service.saw.TickStore;
import nestbench.service.solve.Methods;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.compare.CompareViewModel;
import nestbench.ui.importing.ImportViewModel;
import nestbench.ui.optimize.OptimizeViewModel;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.ExportViewModel;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.view.ReviewViewModel;
import nestbench.ui.print.PrintViewModel;
import nestbench.ui.quote.QuoteViewModel;
import nestbench.ui.saw.SawViewModel;
import nestbench.ui.stockroom.JobStockViewModel;
import nestbench.ui.stockroom.StockRoomViewModel;

/** The view models of one window, joined up. */
public final class MainViewModel {
    private static final List<String> ORDER_EXTENSIONS = Stream.of(
                    FileNames.JOB_EXTENSIONS, ImportViewModel.EXTENSIONS, List.of("ptx"))
            .flatMap(List::stream)
            .toList();

    private final StringProperty status = new SimpleStringProperty("");
    private final StringProperty warnings = new SimpleStringProperty("");
    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.ORDER);
    private final Dialogs dialogs;
    private final SettingsViewModel settings;
    private final OrderViewModel order;
    private final PlanViewModel plans;
    private final OptimizeViewModel optimizer;
    private final ExportViewModel exporter;
    private final PrintViewModel printing;
    private final CompareViewModel comparison;
    private final DocumentViewModel document;
    private final ImportViewModel importer;
    private final StockRoomViewModel stockRoom;
    private final JobStockViewModel jobStock;
    private final ShopViewModel shop;
    private final ObservableValue<Optional<CostSummary>> costs;
    private final ReviewViewModel review;
    private final Tasks tasks;
    private final TickStore ticks;
    private final Recovery recovery;
    private final RecoveryOffer recoveryOffer;

    public MainViewModel(Dialogs dialogs, Tasks tasks, UserFolder folder) {
        this.dialogs = dialogs;
        this.tasks = tasks;
        ticks = new TickStore(folder);
        settings = new SettingsViewModel(folder);
        order = new OrderViewModel(dialogs);
        plans = new PlanViewModel(order.job(), order.history());
        optimizer = new OptimizeViewModel(order, plans, dialogs, tasks, status::set);
        review = new ReviewViewModel(plans, order, optimizer, status::set);
        exporter = new ExportViewModel(plans, dialogs, tasks, status::set);
        exporter.paper().bindBidirectional(settings.paper());
        exporter.paperLanguage().bindBidirectional(settings.paperLanguage());
        exporter.labelStock().bindBidirectional(settings.labelStock());
        exporter.labelScope().bindBidirectional(settings.labelScope());
        printing = new PrintViewModel(exporter, Printing.onThisComputer(), dialogs, tasks);
        importer = new ImportViewModel(order, List.of(Target.values()), folder, dialogs, tasks, status::set);
        stockRoom =
                new StockRoomViewModel(settings::stockRoom, order.rules()::unit, folder, dialogs, tasks, status::set);
        jobStock = new JobStockViewModel(settings::stockRoom, order, dialogs, tasks, status::set);
        comparison = new CompareViewModel(order, optimizer.seconds()::get, this::adopt, exporter, dialogs, tasks);
        comparison.follow(plans.plan(), step.isEqualTo(Step.COMPARISON));
        UsualJob usual = new UsualJob(folder, settings);
        document = new DocumentViewModel(order, plans, settings, usual, dialogs, tasks, status::set);
        document.whenReplaced(this::jobReplaced);
        shop = new ShopViewModel(usual, settings, order, document, tasks, status::set);
        shop.library()
                .held()
                .subscribe(held -> exporter.quote()
                        .set(new QuoteOptions(
                                held.library().shop(), exporter.quote().get().breakdown(), null)));
        jobStock.whenRoomChanged(shop::reload);
        costs = Bindings.createObjectBinding(
                () -> plans.plan()
                        .get()
                        .filter(plan -> plan.job().goal() == Goal.ORDER)
                        .map(plan -> CostSummary.of(
                                plans.onTodaysTerms(plan),
                                shop.library().library().shop())),
                plans.plan(),
                shop.library().held(),
                order.job().map(job -> job.map(Job::quote)));
        recovery = new Recovery(
                folder, tasks.background(), problem -> tasks.window().execute(() -> warnings.set(problem)));
        recoveryOffer = new RecoveryOffer(recovery, document, dialogs);
        document.backUpTo(recovery);
        settings.language().addListener((property, before, now) -> {
            order.refresh();
            status.set("");
        });
        optimizer.running().addListener((property, before, running) -> {
            if (running) {
                // The row that was typed last is not one that the planner is looking for.
                plans.litItem().set("");
                step.set(Step.PLAN);
            }
        });
        comparison
                .running()
                .addListener((property, before, running) -> step.set(running ? Step.COMPARISON : step.get()));
    }

    public SettingsViewModel settings() {
        return settings;
    }

    public OrderViewModel order() {
        return order;
    }

    public PlanViewModel plans() {
        return plans;
    }

    public ReviewViewModel review() {
        return review;
    }

    OptimizeViewModel optimizer() {
        return optimizer;
    }

    public ExportViewModel exporter() {
        return exporter;
    }

    PrintViewModel printing() {
        return printing;
    }

    public CompareViewModel comparison() {
        return comparison;
    }

    public StockRoomViewModel stockRoom() {
        return stockRoom;
    }

    public JobStockViewModel jobStock() {
        return jobStock;
    }

    public ImportViewModel importer() {
        return importer;
    }

    public ShopViewModel shop() {
        return shop;
    }

    /** Of the plan on show, in the shop's currency; nothing for a fill, which has a value instead. */
    public ObservableValue<Optional<CostSummary>> costs() {
        return costs;
    }

    public Optional<QuoteViewModel> quote() {
        return exporter.planToUse()
                .map(plan -> new QuoteViewModel(plan, order, shop.library(), exporter, dialogs, tasks));
    }

    /** It starts at the first sheet that is still to cut. */
    public Optional<SawViewModel> atTheSaw() {
        review.endSearch();
        return exporter.planToUse()
                .filter(plan -> !plan.layouts().isEmpty())
                .map(plan -> new SawViewModel(plan, 0, ticks));
    }

    /** Adds a cut list, or another job, as one more customer's order. */
    public void addOrder() {
        dialogs.chooseFileToOpen(tr("Add a customer's order"), ORDER_EXTENSIONS)
                .ifPresent(file -> dialogs.askForText(tr("The name of this order:"), FileNames.stem(file))
                        .map(name -> name.isBlank() ? FileNames.stem(file) : name.strip())
                        .ifPresent(name -> order.attempt(() -> addOrder(file, name))));
    }

    private void addOrder(Path file, String name) {
        if (ListSource.isCutList(file)) {
            importer.openAsOrder(file, name);
        } else {
            Job added = JobFiles.openJob(file, warning -> {});
            order.replaceWith(OrderJoining.add(order.validJob(), added, name));
            status.set(tr("Imported {0}", Captions.contents(added)));
        }
    }

    public void chooseAndOpen() {
        dialogs.chooseFileToOpen(tr("Open a job, plan or cut list"), ORDER_EXTENSIONS)
                .ifPresent(file -> open(file, Target.ITEMS));
    }

    /** A job or a plan takes the place of the one in the window. A cut list is offered to one of its tables. */
    public void open(Path file, Target target) {
        try {
            if (ListSource.isCutList(file)) {
                step.set(Step.ORDER);
                importer.open(file, target);
            } else {
                document.open(file);
            }
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    public void release() {
        exporter.planToUse().ifPresent(jobStock::release);
    }

    /** A folder that has none may be a slip, so a new room is started only on the planner's word. */
    void chooseStockRoom() {
        dialogs.chooseFolder(tr("The folder of the stock room"))
                .map(SettingsViewModel::stockRoomIn)
                .filter(room -> room.exists()
                        || dialogs.confirm(
                                tr("Start an empty stock room?"),
                                tr("There is none at {0}.", room.file()),
                                tr("Start one")))
                .ifPresent(room -> {
                    try {
                        room.create();
                        settings.use(room);
                        shop.reload();
                        status.set(tr("The stock room is now {0}", room.file()));
                    } catch (BadInputException e) {
                        dialogs.showFailure(e);
                    }
                });
    }

    public DocumentViewModel document() {
        return document;
    }

    public ReadOnlyStringProperty status() {
        return status;
    }

    /** What was odd about the file that is open, a line each. */
    public ReadOnlyStringProperty warnings() {
        return warnings;
    }

    /** The one that is in front. */
    public ObjectProperty<Step> step() {
        return step;
    }

    RecoveryOffer recoveryOffer() {
        return recoveryOffer;
    }

    /** A search that went on would replace whatever plan the undo brings back, so it ends, and Redo has its best plan. */
    public void undo() {
        status.set("");
        review.endSearch();
        order.history().undo();
    }

    public void redo() {
        status.set("");
        review.endSearch();
        order.history().redo();
    }

    public void stop() {
        optimizer.stop();
        comparison.stop();
    }

    /** Says whether the window may close, and if so ends any search. */
    public boolean close() {
        boolean closing = document.mayClose();
        if (closing) {
            optimizer.abandon();
            comparison.clear();
            recovery.forget();
        }
        return closing;
    }

    /** A plan from an earlier run brings its job back with it, as a step that can be undone. */
    private void adopt(Plan plan) {
        optimizer.abandon();
        order.history().asOneStep(() -> {
            if (!order.job().get().equals(Optional.of(plan.job()))) {
                order.replaceWith(plan.job());
            }
            plans.show(plan, null);
        });
        step.set(Step.PLAN);
        status.set(tr("Adopted plan {0} by {1}", plan.id(), Methods.titleOf(plan.algorithm())));
    }

    private void jobReplaced(Opened opened) {
        optimizer.abandon();
        comparison.clear();
        Optional<Plan> plan = Optional.ofNullable(opened.plan());
        step.set(plan.isEmpty() ? Step.ORDER : Step.PLAN);
        review.browser().reset();
        plans.load(plan);
        Optional<Plan> rival = plan.filter(Plan::isFromPtx);
        comparison.setAgainst(rival);
        rival.ifPresent(unused -> step.set(Step.COMPARISON));
        warnings.set(String.join("\n", opened.warnings()));
    }
}
