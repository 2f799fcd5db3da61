package nestbench.ui.main;

import static nestbench.words.Words.tr;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.library.Library;
import nestbench.ui.common.Tasks;
import nestbench.ui.library.JobLibraryViewModel;
import nestbench.ui.library.LibraryOffers;
import nestbench.ui.library.LibraryViewModel;
import nestbench.ui.order.OrderViewModel;

/** What a shop sets up once, joined to the open job: its library, its usual job, and the prices of its plans. */
public final class ShopViewModel {
    private final UsualJob usual;
    private final OrderViewModel order;
    private final DocumentViewModel document;
    private final Consumer<String> status;
    private final LibraryViewModel library;
    private final JobLibraryViewModel jobLibrary;
    private final LibraryOffers offers;

    ShopViewModel(
            UsualJob usual,
            SettingsViewModel settings,
            OrderViewModel order,
            DocumentViewModel document,
            Tasks tasks,
            Consumer<String> status) {
        this.usual = usual;
        this.order = order;
        this.document = document;
        this.status = status;
        library = new LibraryViewModel(
                settings::stockRoom, settings::hasStockRoom, () -> usual.job().unit(), order.dialogs(), tasks);
        jobLibrary = new JobLibraryViewModel(library, order, order.dialogs(), status);
        offers = new LibraryOffers(jobLibrary, order);
        library.held().subscribe((before, now) -> followTheUsualMachine(now.library()));
        document.whenReplaced(opened -> {
            offers.jobOpened();
            reload();
        });
        reload();
    }

    public LibraryViewModel library() {
        return library;
    }

    public JobLibraryViewModel jobLibrary() {
        return jobLibrary;
    }

    public LibraryOffers offers() {
        return offers;
    }

    ReadOnlyBooleanProperty isSetUp() {
        return usual.chosen();
    }

    /** A shared room may only be away for now, which must not interrupt the work. */
    void reload() {
        library.reload(failure -> status.accept(tr(
                "The library cannot be read. {0}",
                failure instanceof BadInputException ? failure.getMessage() : failure.toString())));
    }

    /** Takes the answers of the first start. Whatever has been typed already stays, and gets them too. */
    public void setUp(Unit unit, String machine) {
        order.attempt(() -> {
            boolean untouched = document.isUntouched();
            usual.start(unit, library.library().in(unit).machine(machine).orElseThrow());
            if (untouched) {
                document.startNew();
            } else {
                order.changeUnit(unit);
                jobLibrary.useMachine(machine);
                reload();
            }
        });
    }

    void keepAsUsual() {
        order.attempt(() -> {
            usual.keep(order.validJob(), library.library());
            status.accept(tr("New jobs will start with these rules and sheets"));
        });
    }

    private void followTheUsualMachine(Library held) {
        Job before = usual.job();
        order.attempt(() -> usual.follow(held));
        if (!usual.job().equals(before) && document.isUntouched()) {
            document.startNew();
        }
    }
}
