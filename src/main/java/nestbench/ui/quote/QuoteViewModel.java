package nestbench.ui.quote;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.quote.QuoteOptions;
import nestbench.drawing.surface.Page;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.model.BadInputException;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.QuoteTerms;
import nestbench.model.plan.Plan;
import nestbench.model.pricing.CostLine;
import nestbench.model.pricing.Costs;
import nestbench.model.pricing.Shop;
import nestbench.service.output.Exports;
import nestbench.service.output.Printout;
import nestbench.typed.TypedNumber;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.library.LibraryViewModel;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.ExportViewModel;
import nestbench.ui.plan.PaperLanguage;
import nestbench.ui.table.FormEditor;
import nestbench.ui.table.Mistake;

/** The terms of a quote, and the pages that they give. Terms that are changed here are kept with the job. */
public final class QuoteViewModel extends FormEditor {
    /** The pages, or why there are none, and what the planner should know before sending them. */
    private record Document(List<Page> pages, String problem, List<String> warnings) {}

    private final Plan plan;
    private final OrderViewModel order;
    private final LibraryViewModel library;
    private final ExportViewModel exporter;
    private final Tasks tasks;
    private final BooleanProperty breakdown = new SimpleBooleanProperty();
    private final BooleanProperty keepsTerms = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<String>> customersOrder = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Document> document =
            new SimpleObjectProperty<>(new Document(List.of(), "", List.of()));
    private final Subscription outsideChanges;
    private QuoteTerms terms;
    private int layingOut;

    public QuoteViewModel(
            Plan plan,
            OrderViewModel order,
            LibraryViewModel library,
            ExportViewModel exporter,
            Dialogs dialogs,
            Tasks tasks) {
        super(dialogs);
        this.plan = plan;
        this.order = order;
        this.library = library;
        this.exporter = exporter;
        this.tasks = tasks;
        terms = shop().termsFor(plan.job());
        breakdown.set(exporter.quote().get().breakdown());
        keepsTerms.set(shop().terms().markup().signum() == 0
                && shop().terms().tax().signum() == 0
                && plan.job().quote() == null);
        showTerms();
        draft().subscribe((before, now) -> termsTyped());
        breakdown.subscribe((before, now) -> layOut());
        customersOrder.subscribe((before, now) -> layOut());
        outsideChanges = library.held()
                .subscribe((before, now) -> {
                    // Usual terms that were just set in the library are not to be written over.
                    keepsTerms.set(
                            keepsTerms.get() && before.library().shop().terms().equals(shop().terms()));
                    if (order.asRead().quote() == null) {
                        terms = shop().terms();
                        showTerms();
                    }
                    layOut();
                })
                .and(language().subscribe((before, now) -> layOut()));
        layOut();
    }

    @Override
    public Unit unit() {
        return plan.job().unit();
    }

    public ObjectProperty<PaperLanguage> language() {
        return exporter.paperLanguage();
    }

    public BooleanProperty breakdown() {
        return breakdown;
    }

    /** Whether the currency, the markup and the tax become the shop's usual ones when the window closes. */
    public BooleanProperty keepsTerms() {
        return keepsTerms;
    }

    /** Empty for the whole job. */
    public ObjectProperty<Optional<String>> customersOrder() {
        return customersOrder;
    }

    List<String> orders() {
        return plan.job().orders();
    }

    public ObservableValue<List<Page>> pages() {
        return document.map(Document::pages);
    }

    public ObservableValue<String> problem() {
        return document.map(Document::problem);
    }

    public ObservableValue<String> warnings() {
        return document.map(made -> String.join("\n", made.warnings()));
    }

    ObservableValue<Boolean> lacksALetterhead() {
        return library.held().map(held -> held.library().shop().name().isBlank());
    }

    /** Whether a sheet or a band that the plan uses has no price. */
    public boolean lacksPrices() {
        Costs costs = Costs.of(plan, shop().moneyFor(plan.job()));
        return Stream.of(CostLine.Kind.STOCK, CostLine.Kind.BAND)
                .anyMatch(kind -> !costs.unpriced(kind).isEmpty());
    }

    public void goToMissingPrice() {
        order.goToMissingPrice();
    }

    public BooleanBinding isReady() {
        return Bindings.createBooleanBinding(
                () -> mistakes().isEmpty() && !document.get().pages().isEmpty(), mistakes(), document);
    }

    public Plan quoted() {
        return plan.withQuote(terms);
    }

    public void save() {
        exporter.export(quoted(), ExportFormat.QUOTE);
    }

    public void close() {
        outsideChanges.unsubscribe();
        exporter.quote().set(new QuoteOptions(shop(), breakdown.get(), null));
        QuoteTerms usual = new QuoteTerms("", terms.currency(), terms.markup(), terms.tax());
        if (keepsTerms.get() && !usual.equals(shop().terms())) {
            library.change(held -> held.withShop(held.shop().withTerms(usual)));
        }
    }

    @Override
    protected List<Mistake> judge() {
        form().clearMarks();
        JobFaults.of(Job.EMPTY.withQuote(typedTerms())).forEach(fault -> form().mark(fault.field(), fault.message()));
        return form().mistakes(key -> key.equals("tax") ? tr("Tax") : tr("Markup"));
    }

    private Shop shop() {
        return library.library().shop();
    }

    private void showTerms() {
        load(Map.of(
                "customer",
                terms.customer(),
                "currency",
                shop().moneyFor(quoted().job()).currency(),
                "markup",
                TypedNumber.written(terms.markup()),
                "tax",
                TypedNumber.written(terms.tax())));
    }

    private QuoteTerms typedTerms() {
        return new QuoteTerms(
                form().text("customer").strip(), form().text("currency").strip(), percent("markup"), percent("tax"));
    }

    private BigDecimal percent(String key) {
        return Objects.requireNonNullElse(
                form().read(key, text -> TypedNumber.parse(text.replace("%", "").strip())), BigDecimal.ZERO);
    }

    private void termsTyped() {
        if (mistakes().isEmpty() && !typedTerms().equals(terms)) {
            terms = typedTerms();
            order.change(this, () -> order.rules().putQuote(terms));
            layOut();
        }
    }

    private void layOut() {
        int turn = ++layingOut;
        Plan quoted = quoted();
        exporter.quote()
                .set(new QuoteOptions(
                        shop(), breakdown.get(), customersOrder.get().orElse(null)));
        ExportOptions options = exporter.optionsFor(quoted, LabelOptions.USUAL, share -> {});
        Consumer<Document> show = made -> document.set(turn == layingOut ? made : document.get());
        tasks.run(
                () -> {
                    Printout quote = Exports.printout(quoted, ExportFormat.QUOTE, options);
                    return new Document(quote.pages(), "", quote.warnings());
                },
                show,
                failure -> {
                    if (failure instanceof BadInputException) {
                        show.accept(new Document(List.of(), requireNonNull(failure.getMessage()), List.of()));
                    } else {
                        dialogs().showFailure(failure);
                    }
                });
    }
}
