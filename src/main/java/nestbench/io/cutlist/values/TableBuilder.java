package nestbench.io.cutlist.values;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.text.MaterialNames;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Bands;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import org.jspecify.annotations.Nullable;

/** Turns rows into the items or the stock of a job, and judges them as any job is judged. */
public final class TableBuilder {
    private static final long NARROWEST_LIKELY = 5 * Lengths.ONE;

    /** An item without its quantity. Rows that repeat one under its id are added up, as in our own export of parts. */
    private final Map<Item, Integer> placeOfItem = new HashMap<>();

    /** The place of the last item of each material and rack. */
    private final Map<List<String>, Integer> lastOnRack = new HashMap<>();

    private final MaterialNames materials = new MaterialNames();
    private final MaterialNames bandNames = new MaterialNames();
    private final Destination destination;
    private final Unit unit;
    private final @Nullable Boolean mayTurn;
    private final boolean blankIsNo;
    private final List<RowCells> sources = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final List<Stock> stock = new ArrayList<>();
    private final Set<String> taken;
    private final Set<String> written;
    private int nextNumber = 1;

    public TableBuilder(List<RowCells> rows, Destination destination, Unit unit, @Nullable Boolean mayTurn) {
        this.destination = destination;
        this.unit = unit;
        this.mayTurn = mayTurn;
        blankIsNo = rows.stream().anyMatch(row -> row.means(Field.ROTATE, "yes"))
                && rows.stream().noneMatch(row -> row.means(Field.ROTATE, "no"));
        taken = new HashSet<>(destination.takenIds());
        written = rows.stream().map(this::idIn).collect(Collectors.toSet());
        for (RowCells row : rows) {
            if (sources.size() > Job.MOST_ROWS) {
                break;
            }
            add(row);
        }
    }

    /** A job that has only these rows. Its faults are noted on the cells that they come from. */
    public Job job() {
        if (items.stream().anyMatch(item -> item.shape() instanceof Circle)
                && items.stream().anyMatch(item -> !item.order().isEmpty())) {
            items.replaceAll(item -> item.withOrder(""));
            sources.get(0)
                    .note(
                            Note.Kind.DOUBT,
                            Field.ORDER,
                            tr("the orders are not kept, since a job with circles cannot have any"));
        }
        Job job = Job.EMPTY.withUnit(unit).withRows(List.of(), List.of(), items).withStock(stock);
        for (Fault fault : JobFaults.of(job)) {
            RowCells row = sources.get(fault.row());
            row.note(
                    Note.Kind.ERROR,
                    Field.ofKey(fault.field().split("\\.", -1)[0])
                            .filter(row::hasColumn)
                            .orElse(Field.SIZE),
                    fault.message());
        }
        if (sources.stream().anyMatch(row -> !row.text(Field.MATERIAL).isEmpty())) {
            sources.stream()
                    .filter(row -> row.text(Field.MATERIAL).isEmpty())
                    .forEach(row -> row.note(
                            Note.Kind.DOUBT, Field.MATERIAL, tr("it is empty, though other rows have a material")));
        }
        return job;
    }

    /** On names that were spelt in several ways. */
    public List<Note> notes() {
        return Stream.of(materials, bandNames)
                .flatMap(names -> names.respelt().entrySet().stream())
                .map(name -> Note.onList(
                        Note.Kind.REMARK,
                        Note.Topic.NONE,
                        tr(
                                "\"{0}\" is read as \"{1}\".",
                                Numbers.shortened(name.getKey()), Numbers.shortened(name.getValue()))))
                .toList();
    }

    public List<Line> sources() {
        return sources.stream().map(RowCells::line).toList();
    }

    private void add(RowCells row) {
        ShapeAndMaterial blank = ShapeAndMaterial.of(row);
        if (blank != null && blank.shape() instanceof Size size && isSliver(size)) {
            row.note(
                    Note.Kind.DOUBT,
                    Field.IGNORE,
                    tr("{0} {1} is very narrow; check the number and the unit", size.label(unit), unit.label()));
        }
        Integer quantity = row.count(Field.QUANTITY);
        if (destination.target() == Target.ITEMS) {
            addItem(row, blank, quantity);
        } else {
            addStock(row, blank, quantity);
        }
    }

    private void addItem(RowCells row, @Nullable ShapeAndMaterial blank, @Nullable Integer quantity) {
        Grain grain = Grain.of(row, mayTurn, blankIsNo);
        BigDecimal value = row.amount(Field.VALUE);
        int extra = Objects.requireNonNullElse(row.count(Field.EXTRA), 0);
        Long allowance = row.oneLength(Field.ALLOWANCE);
        int sets = Objects.requireNonNullElse(row.count(Field.SETS), 1);
        if (sets < 1) {
            row.note(Note.Kind.ERROR, Field.SETS, tr("{0} sets make no parts; write 1 or more, or skip the row", sets));
        }
        if (blank == null || row.hasErrors()) {
            return;
        }
        if (quantity == null && row.hasColumn(Field.QUANTITY)) {
            row.note(Note.Kind.DOUBT, Field.QUANTITY, tr("it is empty, and is read as 1"));
        }
        boolean turned = grain == Grain.ALONG_WIDTH;
        Bands bands = RowBands.of(row).renamed(bandNames::of);
        Finish finish = new Finish(
                turned && blank.shape() instanceof Size size ? size.turned() : blank.shape(),
                grain.rotate(),
                turned ? bands.turned() : bands,
                allowance);
        Item item = Item.of(
                idIn(row),
                row.text(Field.NAME),
                materials.of(blank.material()),
                finish,
                null,
                value,
                row.text(Field.ORDER),
                row.text(Field.RACK),
                extra,
                ExtraFields.NONE);
        int count = (int) Math.max(
                Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, (long) sets * Objects.requireNonNullElse(quantity, 1)));
        Integer place = item.id().isEmpty() || count < 0 ? null : placeToJoin(item);
        if (place == null) {
            if (count >= 0) {
                placeOfItem.put(item, items.size());
            }
            lastOnRack.put(List.of(item.material(), item.rack()), items.size());
            items.add(item.withId(freeId(row)).withQuantity(count));
            sources.add(row);
        } else {
            items.set(place, items.get(place).withQuantity((int)
                    Math.min(Integer.MAX_VALUE, (long) count + items.get(place).ordered())));
            row.note(Note.Kind.REMARK, Field.ID, tr("it repeats an earlier row, and their quantities are added"));
        }
    }

    /** A part on a rack may not be moved ahead of the rows between. */
    private @Nullable Integer placeToJoin(Item item) {
        Integer place = placeOfItem.get(item);
        return !item.hasRack() || Objects.equals(place, lastOnRack.get(List.of(item.material(), item.rack())))
                ? place
                : null;
    }

    private void addStock(RowCells row, @Nullable ShapeAndMaterial blank, @Nullable Integer quantity) {
        BigDecimal cost = row.amount(Field.COST);
        List<Rect> defects = row.defects();
        if (blank == null || row.hasErrors()) {
            return;
        }
        if (blank.shape() instanceof Size size) {
            Stock.Kind kind = destination.target() == Target.SHEETS ? Stock.Kind.SHEET : Stock.Kind.REMNANT;
            stock.add(new Stock(
                    kind,
                    freeId(row),
                    materials.of(blank.material()),
                    size,
                    quantity,
                    cost,
                    null,
                    row.text(Field.PLACE),
                    null,
                    defects,
                    ExtraFields.NONE));
            sources.add(row);
        } else {
            row.note(
                    Note.Kind.ERROR,
                    row.hasColumn(Field.SIZE) ? Field.SIZE : Field.LENGTH,
                    tr("stock cannot be round; give a length and a width"));
        }
    }

    private boolean isSliver(Size size) {
        long least = Math.min(size.length(), size.width());
        return least > 0 && least < Unit.MM.convert(NARROWEST_LIKELY, unit);
    }

    /** Stock has no name, so its name serves as its id. */
    private String idIn(RowCells row) {
        return row.text(row.hasColumn(Field.ID) || destination.target() == Target.ITEMS ? Field.ID : Field.NAME);
    }

    private String freeId(RowCells row) {
        String id = idIn(row);
        if (!id.isEmpty() && taken.add(id)) {
            return id;
        }
        if (!id.isEmpty() && row.hasColumn(Field.ID)) {
            row.note(Note.Kind.REMARK, Field.ID, tr("its id is taken, so it gets a new one"));
        }
        do {
            id = destination.target().idPrefix() + nextNumber++;
        } while (written.contains(id) || !taken.add(id));
        return id;
    }
}
