package nestbench.ui.plan.browse;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import nestbench.drawing.captions.Captions;
import nestbench.service.PlanSearch;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import nestbench.words.LocalNumbers;

/** Which of a plan's layouts are listed, under which material and in what order. */
public final class BrowserViewModel {
    /** The order within a material. */
    public enum Sort {
        CUTTING(phrase("In the order of cutting")),
        EMPTIEST(phrase("The emptiest first")),
        FULLEST(phrase("The fullest first")),
        MOST_SHEETS(phrase("The most sheets first"));

        private final String englishTitle;

        Sort(String englishTitle) {
            this.englishTitle = englishTitle;
        }

        private double keyOf(ShownLayout shown) {
            return switch (this) {
                case CUTTING -> 0;
                case EMPTIEST -> shown.utilisation();
                case FULLEST -> -shown.utilisation();
                case MOST_SHEETS -> -shown.run().sheets();
            };
        }

        String title() {
            return tr(englishTitle);
        }
    }

    /** Which are listed. */
    public enum Filter {
        ALL(phrase("All layouts")),
        PINNED(phrase("Edited or pinned")),
        REMNANTS(phrase("On remnants")),
        OFFCUTS(phrase("With offcuts"));

        private final String englishTitle;

        Filter(String englishTitle) {
            this.englishTitle = englishTitle;
        }

        String title() {
            return tr(englishTitle);
        }
    }

    /** The listed layouts of one material. */
    public record MaterialGroup(String material, List<ShownLayout> layouts) {
        String title() {
            return material.isEmpty() ? tr("Sheets") : material;
        }

        String totals() {
            return Captions.joined(
                    counted(
                            layouts.stream()
                                    .mapToInt(shown -> shown.run().layouts().size())
                                    .sum(),
                            "{0} layout",
                            "{0} layouts"),
                    counted(
                            layouts.stream()
                                    .mapToLong(shown -> shown.run().sheets())
                                    .sum(),
                            "{0} sheet",
                            "{0} sheets"));
        }
    }

    private final PlanViewModel plans;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Sort> sort = new SimpleObjectProperty<>(Sort.CUTTING);
    private final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    private final BooleanProperty asGrid = new SimpleBooleanProperty();
    private final ObjectProperty<List<MaterialGroup>> groups = new SimpleObjectProperty<>(List.of());
    private final StringProperty remark = new SimpleStringProperty("");
    private Optional<PlanSearch> found = Optional.empty();

    public BrowserViewModel(PlanViewModel plans) {
        this.plans = plans;
        plans.layouts().subscribe(this::list);
        plans.pinned().subscribe(() -> {
            if (filter.get() == Filter.PINNED) {
                list();
            }
        });
        sort.subscribe((before, now) -> list());
        filter.subscribe((before, now) -> list());
        search.subscribe((before, now) -> {
            list();
            plans.light(found.map(PlanSearch::items).orElse(Set.of()));
            found.map(PlanSearch::layouts)
                    .filter(layouts -> !layouts.isEmpty()
                            && plans.chosen()
                                    .get()
                                    .filter(shown -> layouts.contains(shown.labelled()))
                                    .isEmpty())
                    .ifPresent(layouts -> plans.chooseLayout(layouts.first()));
        });
        list();
    }

    /** What has been typed or scanned. */
    public StringProperty search() {
        return search;
    }

    public ObjectProperty<Sort> sort() {
        return sort;
    }

    public ObjectProperty<Filter> filter() {
        return filter;
    }

    /** Whether all the layouts are on show in place of the chosen one. */
    public BooleanProperty asGrid() {
        return asGrid;
    }

    public ReadOnlyObjectProperty<List<MaterialGroup>> groups() {
        return groups;
    }

    /** How much a search or a filter has left of the list; empty if all is there. */
    public ReadOnlyStringProperty remark() {
        return remark;
    }

    /** Lists just the layouts that have an item. */
    public void find(String item) {
        filter.set(Filter.ALL);
        search.set("#" + item);
    }

    public void reset() {
        search.set("");
        filter.set(Filter.ALL);
        asGrid.set(false);
    }

    /** Goes to the next layout in the list, or with a negative step to an earlier one. */
    public void step(int by) {
        List<ShownLayout> listed =
                groups.get().stream().flatMap(group -> group.layouts().stream()).toList();
        int place = listed.stream()
                .map(ShownLayout::index)
                .toList()
                .indexOf(plans.chosen().get().map(ShownLayout::index).orElse(-1));
        if (!listed.isEmpty()) {
            plans.choose(listed.get(place < 0 ? 0 : Math.floorMod(place + by, listed.size())));
        }
    }

    private void list() {
        found = plans.plan()
                .get()
                .filter(plan -> !search.get().isBlank())
                .map(plan -> PlanSearch.of(plan, search.get()));
        List<ShownLayout> listed = plans.layouts().stream()
                .filter(shown -> shown.isEmptySheet() || passes(shown))
                .toList();
        Map<ShownLayout, Double> keys =
                listed.stream().collect(Collectors.toMap(Function.identity(), sort.get()::keyOf));
        groups.set(listed.stream()
                .collect(Collectors.groupingBy(
                        shown -> shown.stock().material(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new MaterialGroup(
                        group.getKey(),
                        group.getValue().stream()
                                .sorted(Comparator.comparing(shown -> requireNonNull(keys.get(shown))))
                                .toList()))
                .toList());
        remark.set(found.map(PlanSearch::remark)
                .filter(text -> !text.isEmpty())
                .orElse(
                        listed.size() == plans.layouts().size()
                                ? ""
                                : tr(
                                        "{0} of {1} shown",
                                        LocalNumbers.grouped(listed.size()),
                                        LocalNumbers.grouped(plans.layouts().size()))));
    }

    private boolean passes(ShownLayout shown) {
        return found.map(result -> !result.layouts()
                                .subSet(shown.run().first(), shown.run().end())
                                .isEmpty())
                        .orElse(true)
                && switch (filter.get()) {
                    case ALL -> true;
                    case PINNED -> plans.isPinned(shown.layout());
                    case REMNANTS -> shown.stock().isRemnant();
                    case OFFCUTS -> !shown.layout().offcuts().isEmpty();
                };
    }
}
