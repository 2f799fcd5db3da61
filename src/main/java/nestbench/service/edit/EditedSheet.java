package nestbench.service.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.cutting.LayoutPieces;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.rules.Rules;

/** One layout of a plan, or an empty piece of stock that is to join it, as something to take parts from and put them on. */
public final class EditedSheet {
    static final int NOT_IN_THE_PLAN = -1;

    private final Job job;
    private final int index;
    private final Layout layout;
    private final Stock stock;
    private final LayoutPieces pieces;
    private final List<FinishedPiece> blanks;

    EditedSheet(Job job, int index, Layout layout, Stock stock) {
        this.job = job;
        this.index = index;
        this.layout = layout;
        this.stock = stock;
        pieces = new LayoutPieces(layout, stock, job.rules());
        blanks = pieces.withParts().entrySet().stream()
                .map(piece -> new FinishedPiece(piece.getKey(), piece.getValue()))
                .toList();
    }

    public static EditedSheet of(Plan plan, int index) {
        Layout layout = plan.layouts().get(index);
        return new EditedSheet(
                plan.job(), index, layout, requireNonNull(plan.job().stockById().get(layout.stock())));
    }

    public static EditedSheet empty(Plan plan, Stock stock) {
        return new EditedSheet(plan.job(), NOT_IN_THE_PLAN, Layout.empty(stock), stock);
    }

    /** Among the plan's layouts. */
    public int index() {
        return index;
    }

    public Layout layout() {
        return layout;
    }

    public Stock stock() {
        return stock;
    }

    /** The least that can be moved: each part by itself, but a set or a strip of circles whole. */
    public List<PartGroup> groups() {
        Map<String, Integer> sizes = job.matches().stream()
                .collect(Collectors.toMap(Match::id, match -> match.items().size()));
        Map<String, List<FinishedPiece>> unfinished = new HashMap<>();
        List<PartGroup> groups = new ArrayList<>();
        for (FinishedPiece blank : blanks) {
            String match = blank.parts().get(0).match();
            List<FinishedPiece> set = unfinished.computeIfAbsent(match, absent -> new ArrayList<>());
            set.add(blank);
            if (set.size() == sizes.getOrDefault(match, 1)) {
                groups.add(new PartGroup(set));
                set.clear();
            }
        }
        return groups;
    }

    public Optional<PartGroup> groupAt(long x, long y) {
        return groups().stream()
                .filter(group -> group.blanks().stream()
                        .anyMatch(blank -> blank.outline().contains(x, y)))
                .findFirst();
    }

    /** The strips that hold a group and more, the narrowest first. None parts a set, and none is the whole sheet. */
    public List<PartGroup> stripsAround(PartGroup inner) {
        List<PartGroup> all = groups();
        return pieces.rows().stream()
                .map(LayoutPieces.Row::rect)
                .filter(row -> row.contains(inner.outline()) && !row.equals(usable()))
                .filter(row -> all.stream()
                        .noneMatch(group -> group.outline().overlaps(row) && !row.contains(group.outline())))
                .map(row -> new PartGroup(blanks.stream()
                        .filter(blank -> row.contains(blank.outline()))
                        .toList()))
                .filter(strip -> strip.blanks().size() > inner.blanks().size())
                .distinct()
                .sorted(Comparator.comparingInt(strip -> strip.blanks().size()))
                .toList();
    }

    /** The waste and the offcuts. */
    public List<Rect> leftovers() {
        return pieces.leftovers();
    }

    Rules rules() {
        return job.rules();
    }

    Rect usable() {
        return stock.usable(job.rules());
    }

    LayoutPieces pieces() {
        return pieces;
    }

    List<FinishedPiece> blanks() {
        return blanks;
    }

    List<FinishedPiece> without(PartGroup group) {
        Set<FinishedPiece> gone = new HashSet<>(group.blanks());
        return blanks.stream().filter(blank -> !gone.contains(blank)).toList();
    }
}
