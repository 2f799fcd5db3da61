package nestbench.io.ptx.write;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.SawTime;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trim;
import nestbench.words.LocalNumbers;
import nestbench.words.Words;

/** A plan as a PTX file. Making one throws {@link BadInputException} if the format cannot hold the plan. */
public final class PtxExport {
    private static final int MOST_PHASES = 9;
    private static final int NO_LIMIT_IN_STOCK = 99_999;

    /** Enough for a board's price to come back to the cent. */
    private static final int PLACES_OF_A_PRICE = 4;

    private record Offcut(String material, Size size) {}

    private final Plan plan;
    private final Job job;
    private final Rules rules;
    private final Map<String, Long> made;
    private final List<Item> parts;
    private final List<Stock> boards;
    private final Map<String, Integer> materials = new LinkedHashMap<>();
    private final Map<Offcut, Integer> offcuts = new LinkedHashMap<>();
    private final Map<Offcut, Long> offcutsMade = new HashMap<>();
    private final List<PatternRecords> patterns = new ArrayList<>();

    public PtxExport(Plan plan) {
        this.plan = plan;
        job = plan.job();
        rules = job.rules();
        requirePossible(job);
        if (plan.layouts().isEmpty()) {
            throw new BadInputException(tr(
                    "The plan has no layout, so there is nothing to send to a saw. Add stock that takes its parts."));
        }
        made = plan.partsByItem();
        parts = job.items().stream()
                .filter(item -> required(item) + made(item) > 0)
                .toList();
        parts.forEach(item -> materials.putIfAbsent(item.material(), materials.size() + 1));
        boards = job.allowedStock().stream()
                .filter(stock -> materials.containsKey(stock.material()))
                .toList();
        Map<String, Integer> partIndexes = indexes(parts, Item::id);
        Map<String, Stock> stockById = job.stockById();
        plan.layouts()
                .forEach(layout -> addPattern(layout, requireNonNull(stockById.get(layout.stock())), partIndexes));
    }

    /** Refuses a job of which no plan could be written. */
    public static void requirePossible(Job job) {
        if (job.items().stream().anyMatch(item -> item.shape() instanceof Circle)) {
            throw new BadInputException(
                    tr(
                            "PTX holds only rectangles, and this job has circles. Export it as DXF, or plan the circles as a job of their own."));
        }
    }

    public byte[] bytes() {
        RecordList file = new RecordList(job.unit());
        String title = Words.inEnglish(() -> Captions.title(job));
        file.add("HEADER", "1.14", PtxTexts.code(title), file.unit() == Unit.IN ? 1 : 0, 0, 1);
        String customer = job.quote() == null ? "" : job.quote().customer();
        file.add(
                "JOBS",
                1,
                PtxTexts.code(title),
                PtxTexts.description(title),
                "",
                "",
                PtxTexts.description(customer),
                1);
        addParts(file);
        addBoards(file);
        addMaterials(file);
        offcuts.forEach((offcut, index) -> file.add(
                "OFFCUTS",
                1,
                index,
                "X" + index + "/" + PtxTexts.code(plan.id()),
                indexOf(offcut.material),
                file.size(offcut.size.length()),
                file.size(offcut.size.width()),
                requireNonNull(offcutsMade.get(offcut))));
        Map<String, Integer> boardIndexes = indexes(boards, Stock::id);
        for (int index = 0; index < patterns.size(); index++) {
            PatternRecords pattern = patterns.get(index);
            pattern.addTo(
                    file,
                    index + 1,
                    requireNonNull(boardIndexes.get(pattern.stock().id())));
        }
        return file.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** What the planner should know before the file goes to the saw. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warnings.add(
                tr(
                        "The PTX export has not been tried on a saw. Check the patterns on the saw's screen against the cutting sheets before you cut."));
        if (!plan.unplaced().isEmpty()) {
            warnings.add(tr(
                    "No pattern cuts the {0} that the plan leaves unplaced.",
                    counted(plan.unplacedParts(), "{0} part", "{0} parts")));
        }
        if (patterns.stream().anyMatch(pattern -> pattern.stock().hasDefects())) {
            warnings.add(
                    tr(
                            "PTX has no place for defects. Load each flawed board so that its defects lie as on its cutting sheet."));
        }
        long cycles = patterns.stream().mapToLong(PatternRecords::cycles).sum();
        long planned = SawTime.of(job, plan.layouts()).cycles();
        if (cycles > planned) {
            warnings.add(tr(
                    "Sheets with the same cuts but other parts are separate patterns in PTX, so the saw is loaded {0} times in place of {1}.",
                    LocalNumbers.grouped(cycles), LocalNumbers.grouped(planned)));
        }
        Stream.concat(
                        Stream.of(job.name()),
                        parts.stream()
                                .flatMap(item -> Stream.concat(
                                        Stream.of(item.id(), item.name(), item.material(), item.order()),
                                        item.bands().all().stream())))
                .distinct()
                .filter(PtxTexts::losesLetters)
                .findFirst()
                .ifPresent(text -> warnings.add(tr(
                        "PTX is written in plain ASCII, so letters such as those of \"{0}\" become ?. Tell the parts by their ids.",
                        Numbers.shortened(text))));
        return warnings;
    }

    private void addPattern(Layout layout, Stock stock, Map<String, Integer> partIndexes) {
        Map<Rect, String> names = new HashMap<>();
        layout.parts().forEach(part -> names.put(part.bounds(), String.valueOf(partIndexes.get(part.item()))));
        for (Rect place : layout.offcuts()) {
            Offcut offcut = new Offcut(stock.material(), place.size());
            offcuts.putIfAbsent(offcut, offcuts.size() + 1);
            offcutsMade.merge(offcut, (long) layout.count(), Long::sum);
            names.put(place, "X" + offcuts.get(offcut));
        }
        PatternRecords pattern = new PatternRecords(layout, stock, rules, names);
        patterns.add(pattern);
        if (pattern.deepestPhase() > MOST_PHASES) {
            throw new BadInputException(tr(
                    "Layout {0} takes {1} phases of cuts, and PTX holds {2}. Limit the job's stages, to 3 for instance, and optimize again.",
                    patterns.size(), pattern.deepestPhase(), MOST_PHASES));
        }
    }

    private void addParts(RecordList file) {
        PtxTexts codes = PtxTexts.codes();
        for (int index = 0; index < parts.size(); index++) {
            Item item = parts.get(index);
            Size size = (Size) item.shape();
            file.add(
                    "PARTS_REQ",
                    1,
                    index + 1,
                    codes.of(item.id()),
                    indexOf(item.material()),
                    file.size(size.length()),
                    file.size(size.width()),
                    required(item),
                    item.extra(),
                    0,
                    item.rotate() ? 0 : 1,
                    made(item));
        }
        PtxTexts orders = PtxTexts.descriptions();
        PtxTexts bands = PtxTexts.descriptions();
        for (int index = 0; index < parts.size(); index++) {
            Item item = parts.get(index);
            Size finished = (Size) item.finish().size();
            file.add(
                    "PARTS_INF",
                    1,
                    index + 1,
                    PtxTexts.description(item.name()),
                    "",
                    file.size(finished.length()),
                    file.size(finished.width()),
                    orders.of(item.order()),
                    bands.of(item.bands().length1()),
                    bands.of(item.bands().length2()),
                    bands.of(item.bands().width1()),
                    bands.of(item.bands().width2()));
        }
    }

    private void addBoards(RecordList file) {
        PtxTexts codes = PtxTexts.codes();
        Map<Stock, Long> used = plan.stockUsed();
        Set<String> grained = parts.stream()
                .filter(item -> !item.rotate())
                .map(Item::material)
                .collect(Collectors.toSet());
        for (int index = 0; index < boards.size(); index++) {
            Stock stock = boards.get(index);
            file.add(
                    "BOARDS",
                    1,
                    index + 1,
                    codes.of(stock.id()),
                    indexOf(stock.material()),
                    file.size(stock.size().length()),
                    file.size(stock.size().width()),
                    Math.min(stock.available(), NO_LIMIT_IN_STOCK),
                    used.getOrDefault(stock, 0L),
                    stock.cost() == null
                            ? ""
                            : Numbers.plain(stock.cost()
                                    .divide(
                                            job.unit().pricedArea(stock.size()),
                                            PLACES_OF_A_PRICE,
                                            RoundingMode.HALF_UP)),
                    0,
                    "",
                    "",
                    grained.contains(stock.material()) ? 1 : 0,
                    stock.isRemnant() ? 1 : 0,
                    PtxTexts.description(stock.place()));
        }
    }

    /** The trims are the job's. A board that has its own shows that in the rows of its patterns. */
    private void addMaterials(RecordList file) {
        PtxTexts codes = PtxTexts.codes();
        Map<String, Integer> books =
                boards.stream().collect(Collectors.toMap(Stock::material, board -> board.bookUnder(rules), Math::max));
        int deepest =
                patterns.stream().mapToInt(PatternRecords::deepestPhase).max().orElseThrow();
        // Unless every change of direction counts as a stage, trimming a part to size takes one phase more.
        long allowed =
                rules.maxStages() == null ? MOST_PHASES : rules.maxStages() + (rules.forbidsTrimming() ? 0L : 1L);
        Trim trim = rules.trim();
        materials.forEach((material, index) -> file.add(
                "MATERIALS",
                1,
                index,
                codes.of(material),
                PtxTexts.description(material),
                job.catalogue()
                        .material(material)
                        .map(Material::thickness)
                        .map(file::size)
                        .orElse(""),
                books.getOrDefault(material, 1),
                file.size(rules.kerf()),
                file.size(rules.kerf()),
                file.size(trim.bottom()),
                file.size(trim.top()),
                file.size(trim.left()),
                file.size(trim.right()),
                file.size(0),
                file.size(0),
                file.size(0),
                Math.max(deepest, Math.min(allowed, MOST_PHASES)),
                0,
                rules.firstCut() == FirstCut.LENGTH ? 0 : 1,
                1));
    }

    private long required(Item item) {
        return job.goal() == Goal.FILL ? made(item) : item.ordered();
    }

    private long made(Item item) {
        return made.getOrDefault(item.id(), 0L);
    }

    private int indexOf(String material) {
        return requireNonNull(materials.get(material));
    }

    private static <T> Map<String, Integer> indexes(List<T> rows, Function<T, String> id) {
        Map<String, Integer> indexes = new HashMap<>();
        rows.forEach(row -> indexes.put(id.apply(row), indexes.size() + 1));
        return indexes;
    }
}
