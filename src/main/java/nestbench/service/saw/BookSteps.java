package nestbench.service.saw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.drawing.layout.Annotations;
import nestbench.model.cutting.FenceStep;
import nestbench.model.cutting.FenceSteps;
import nestbench.model.figures.ChargedSheet;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.RackOrder;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.service.saw.Book.Sheet;
import org.jspecify.annotations.Nullable;

/** The steps of cutting one book, and what each yields from all its sheets. Step 0 loads and trims it; the rest are the lines of the cutting sheets. */
public final class BookSteps {
    /**
     * The parts of one item that come off in a step.
     *
     * @param place where the first of them lies, as the book's first sheet has it
     * @param onRack their places on the item's rack, if it has one
     */
    public record Yield(
            Item item,
            Part place,
            int count,
            boolean extra,
            List<SetPlaces.Place> inSets,
            List<RackOrder.Place> onRack) {}

    private record SheetMarks(
            Layout layout, Map<Part, RackOrder.Place> racks, Map<Part, SetPlaces.Place> sets, Set<Part> extras) {}

    private record Kind(Item item, boolean extra) {}

    private record Made(Part place, RackOrder.Place onRack, Optional<SetPlaces.Place> inSet) {}

    private final Book book;
    private final Plan plan;
    private final Layout layout;
    private final List<FenceStep> settings;
    private final List<SheetMarks> sheets;
    private final Map<Part, Integer> indexOfPart = new HashMap<>();
    private final @Nullable ChargedSheet charged;

    public BookSteps(Book book, PartMarks marks) {
        this.book = book;
        plan = book.run().plan();
        layout = book.layout();
        settings = FenceSteps.of(
                layout,
                book.stock().usable(plan.job().rules()),
                plan.job().rules().kerf());
        sheets = book.sheets().stream()
                .map(sheet -> new SheetMarks(
                        plan.layouts().get(sheet.layout()),
                        marks.racks().onSheet(sheet.layout(), sheet.index()).stream()
                                .collect(Collectors.toMap(RackOrder.Place::part, Function.identity())),
                        marks.sets().onSheet(sheet.layout(), sheet.index()),
                        marks.extras().onSheet(sheet.layout(), sheet.index())))
                .toList();
        layout.parts().forEach(part -> indexOfPart.put(part, indexOfPart.size()));
        charged = ChargedSheet.of(plan).stream()
                .filter(sheet -> book.last()
                        .equals(new Sheet(
                                sheet.layout(),
                                plan.layouts().get(sheet.layout()).count() - 1)))
                .findFirst()
                .orElse(null);
    }

    public Book book() {
        return book;
    }

    public List<FenceStep> settings() {
        return settings;
    }

    public int lastStep() {
        return settings.size();
    }

    /** Nothing for the step that loads the book. */
    public Optional<FenceStep> setting(int step) {
        return step == 0 ? Optional.empty() : Optional.of(settings.get(step - 1));
    }

    /** What the drawing says of the book's first sheet. */
    public Annotations annotations() {
        SheetMarks first = sheets.get(0);
        Map<Rect, SetPlaces.Place> inSets = new LinkedHashMap<>();
        first.sets().forEach((part, place) -> inSets.put(part.bounds(), place));
        return new Annotations(
                IntStream.range(0, layout.offcuts().size())
                        .mapToObj(offcut -> plan.offcutId(
                                        book.first().layout(), book.first().index(), offcut)
                                + (sheets.size() > 1 ? "…" : ""))
                        .toList(),
                List.copyOf(first.racks().values()),
                inSets,
                first.extras().stream().map(Part::bounds).collect(Collectors.toSet()),
                charged,
                List.of());
    }

    /** In the order in which they come off. */
    public List<Yield> parts(int step) {
        Map<Kind, List<Made>> made = new LinkedHashMap<>();
        for (Part place :
                freed(step).stream().flatMap(piece -> piece.parts().stream()).toList()) {
            for (SheetMarks sheet : sheets) {
                Part part = sheet.layout().parts().get(requireNonNull(indexOfPart.get(place)));
                RackOrder.Place onRack = requireNonNull(sheet.racks().get(part));
                made.computeIfAbsent(new Kind(onRack.item(), sheet.extras().contains(part)), kind -> new ArrayList<>())
                        .add(new Made(
                                place, onRack, Optional.ofNullable(sheet.sets().get(part))));
            }
        }
        return made.entrySet().stream()
                .map(entry -> yieldOf(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** For each offcut that comes off, the remnant that it is on each of the book's sheets. */
    public List<List<Stock>> offcuts(int step) {
        return freed(step).stream()
                .map(piece -> layout.offcuts().indexOf(piece.outline()))
                .filter(offcut -> offcut >= 0)
                .map(offcut -> book.sheets().stream()
                        .map(sheet ->
                                plan.offcutsOf(sheet.layout(), sheet.index()).get(offcut))
                        .toList())
                .toList();
    }

    /** For each piece that a step leaves to be cut further, the next step that takes it. They are in the order of those steps. */
    public List<Integer> followUps(int step) {
        Set<String> letters =
                freed(step).stream().map(FenceStep.Freed::letter).collect(Collectors.toCollection(HashSet::new));
        setting(step).ifPresent(setting -> letters.add(setting.piece()));
        List<Integer> later = new ArrayList<>();
        for (int next = step + 1; next <= lastStep(); next++) {
            if (letters.remove(settings.get(next - 1).piece())) {
                later.add(next);
            }
        }
        return later;
    }

    /** A sheet with no cuts is finished once it is trimmed. */
    private List<FenceStep.Freed> freed(int step) {
        return settings.isEmpty()
                ? List.of(new FenceStep.Freed(book.stock().usable(plan.job().rules()), "", layout.parts()))
                : setting(step).map(FenceStep::freed).orElse(List.of());
    }

    private static Yield yieldOf(Kind kind, List<Made> parts) {
        return new Yield(
                kind.item(),
                parts.get(0).place(),
                parts.size(),
                kind.extra(),
                parts.stream().flatMap(part -> part.inSet().stream()).toList(),
                parts.stream()
                        .map(Made::onRack)
                        .filter(place -> place.item().hasRack())
                        .sorted(Comparator.comparingLong(RackOrder.Place::number))
                        .toList());
    }
}
