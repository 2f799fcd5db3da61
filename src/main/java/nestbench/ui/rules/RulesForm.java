package nestbench.ui.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.job.QuoteTerms;
import nestbench.model.job.StripGaSettings;
import nestbench.model.rules.Charge;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.RemnantPolicy;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;
import nestbench.model.rules.Trimming;
import nestbench.typed.Draft;
import nestbench.ui.table.BoxForm;
import nestbench.ui.table.Editor;
import org.jspecify.annotations.Nullable;

/** The job's name, unit, goal, rules and method settings. A choice is held as its constant's name. */
public final class RulesForm extends BoxForm {
    private static final List<String> LENGTHS = List.of(
            "allowance",
            "kerf",
            "trim.left",
            "trim.right",
            "trim.bottom",
            "trim.top",
            "circleGap",
            "minOffcut.length",
            "minOffcut.width",
            "strips.first.min",
            "strips.first.max",
            "strips.second.min",
            "strips.second.max",
            "minWaste");

    private static final Saw EXAMPLE_SAW =
            new Saw(4, Saw.USUAL.load(), Saw.USUAL.cut(), Saw.USUAL.turn(), BigDecimal.ZERO);

    private final Editor<Draft> editor;

    public RulesForm(Editor<Draft> editor) {
        super(editor);
        this.editor = editor;
    }

    /** Tells of every change to the entries. */
    ObservableValue<Map<String, String>> typed() {
        return editor.draft().map(Draft::rules);
    }

    /** Writes its lengths again in the job's unit. */
    public void convert(Unit before) {
        convert(LENGTHS, before);
    }

    public void load(Job job) {
        // Views are bound to the choices, so those are replaced and never emptied.
        restore(texts().entrySet().stream()
                .filter(text -> Character.isLetter(text.getKey().charAt(0)))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
        putExtras(job.extras());
        put("name", job.name());
        put("unit", job.unit());
        put("goal", job.goal());
        job.stripGa().byName().forEach(this::put);
        putQuote(job.quote());
        putRules(job.rules());
    }

    public void putQuote(@Nullable QuoteTerms terms) {
        put("quote.customer", terms == null ? null : terms.customer());
        put("quote.currency", terms == null ? null : terms.currency());
        put("quote.markup", terms == null ? null : terms.markup());
        put("quote.tax", terms == null ? null : terms.tax());
    }

    public void putRules(Rules rules) {
        putLength("kerf", rules.kerf());
        putLimit("allowance", rules.allowance(), 0);
        putLength("trim.left", rules.trim().left());
        putLength("trim.right", rules.trim().right());
        putLength("trim.bottom", rules.trim().bottom());
        putLength("trim.top", rules.trim().top());
        put("maxStages", rules.maxStages());
        put("firstCut", rules.firstCut());
        putLength("circleGap", rules.circleGap());
        put("maxRows", rules.maxRows());
        put("remnants", rules.remnants());
        putMachine(rules.machine());
        Saw.USUAL
                .byName()
                .keySet()
                .forEach(name -> put(
                        "saw." + name,
                        rules.saw() == null ? null : rules.saw().byName().get(name)));
        if (rules.minOffcut() == null) {
            put("minOffcut.length", null);
            put("minOffcut.width", null);
        } else {
            putSize("minOffcut.", rules.minOffcut());
        }
    }

    private void putMachine(Machine machine) {
        put("trimming", machine.trimming());
        putStrips("strips.first.", machine.firstStrips());
        putStrips("strips.second.", machine.secondStrips());
        putLimit("minWaste", machine.minWaste(), 0);
        put("cutThroughDefects", machine.cutThroughDefects() ? DefectCuts.ALLOWED : DefectCuts.FORBIDDEN);
        put("stockOrder", machine.stockOrder());
        put("charge", machine.charge());
    }

    private void putStrips(String prefix, StripLimits limits) {
        putLimit(prefix + "min", limits.min(), 0);
        putLimit(prefix + "max", limits.max(), StripLimits.UNLIMITED);
    }

    private void putLimit(String key, long limit, long none) {
        putLength(key, limit == none ? null : limit);
    }

    @Override
    public Unit unit() {
        return Unit.valueOf(text("unit"));
    }

    public Goal goal() {
        return Goal.valueOf(text("goal"));
    }

    /** A job has a saw once any of its boxes is filled in. */
    public boolean hasSaw() {
        return Saw.USUAL.byName().keySet().stream().anyMatch(name -> !isBlank("saw." + name));
    }

    /** Gives the empty boxes a beam saw's figures, as one step. */
    void fillInSaw() {
        editor.change(
                null,
                () -> EXAMPLE_SAW.byName().forEach((name, value) -> {
                    if (isBlank("saw." + name) && value.signum() > 0) {
                        put("saw." + name, value);
                    }
                }));
    }

    /** As one step. */
    public void clearMachineAndSaw() {
        editor.change(null, () -> {
            putMachine(Machine.ANY);
            Saw.USUAL.byName().keySet().forEach(name -> put("saw." + name, null));
        });
    }

    public StripGaSettings stripGa() {
        return StripGaSettings.of(this::decimal, this::whole);
    }

    public Rules rules() {
        return new Rules(
                lengthOrZero("kerf"),
                new Trim(
                        lengthOrZero("trim.left"),
                        lengthOrZero("trim.right"),
                        lengthOrZero("trim.bottom"),
                        lengthOrZero("trim.top")),
                whole("maxStages"),
                firstCut(),
                lengthOrZero("circleGap"),
                Objects.requireNonNullElse(whole("maxRows"), Rules.DEFAULT.maxRows()),
                isBlank("minOffcut.length") && isBlank("minOffcut.width") ? null : size("minOffcut."),
                RemnantPolicy.valueOf(text("remnants")),
                hasSaw() ? Saw.of(name -> decimal("saw." + name), whole("saw.book")) : null,
                machine(),
                lengthOrZero("allowance"));
    }

    /** A fill is never quoted. Its terms stay typed, in case the goal is changed back. */
    public @Nullable QuoteTerms quote() {
        return isBlank("quote.markup") || goal() == Goal.FILL
                ? null
                : new QuoteTerms(
                        text("quote.customer"),
                        text("quote.currency"),
                        Objects.requireNonNullElse(decimal("quote.markup"), BigDecimal.ZERO),
                        Objects.requireNonNullElse(decimal("quote.tax"), BigDecimal.ZERO));
    }

    private Machine machine() {
        return new Machine(
                trimming(),
                strips("strips.first."),
                strips("strips.second."),
                lengthOrZero("minWaste"),
                defectCuts() == DefectCuts.ALLOWED,
                stockOrder(),
                charge());
    }

    private StripLimits strips(String prefix) {
        return new StripLimits(
                lengthOrZero(prefix + "min"),
                Objects.requireNonNullElse(lengthOrNull(prefix + "max"), StripLimits.UNLIMITED));
    }

    public long machineRulesSet() {
        return Stream.of(
                        trimming() != Trimming.ANY,
                        !isBlank("strips.first.min") || !isBlank("strips.first.max"),
                        !isBlank("strips.second.min") || !isBlank("strips.second.max"),
                        !isBlank("minWaste"),
                        defectCuts() != DefectCuts.ALLOWED,
                        stockOrder() != StockOrder.ANY,
                        charge() != Charge.SHEETS)
                .filter(set -> set)
                .count();
    }

    FirstCut firstCut() {
        return chosen("firstCut", FirstCut.values());
    }

    Trimming trimming() {
        return chosen("trimming", Trimming.values());
    }

    DefectCuts defectCuts() {
        return chosen("cutThroughDefects", DefectCuts.values());
    }

    public StockOrder stockOrder() {
        return chosen("stockOrder", StockOrder.values());
    }

    Charge charge() {
        return chosen("charge", Charge.values());
    }

    /** Any text may stand in a box, but a choice must be one of its own. Work from an earlier release lacks the machine's. */
    public static boolean canHold(Map<String, String> texts) {
        Map<String, Enum<?>[]> choices = Map.of(
                "unit",
                Unit.values(),
                "goal",
                Goal.values(),
                "firstCut",
                FirstCut.values(),
                "remnants",
                RemnantPolicy.values());
        Map<String, Enum<?>[]> newerChoices = Map.of(
                "trimming",
                Trimming.values(),
                "cutThroughDefects",
                DefectCuts.values(),
                "stockOrder",
                StockOrder.values(),
                "charge",
                Charge.values());
        return Stream.concat(
                        choices.entrySet().stream(),
                        newerChoices.entrySet().stream().filter(choice -> texts.containsKey(choice.getKey())))
                .allMatch(choice -> Stream.of(choice.getValue())
                        .anyMatch(value -> value.name().equals(texts.get(choice.getKey()))));
    }
}
