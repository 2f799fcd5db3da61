package nestbench.io.ptx.read;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nestbench.io.FileNames;
import nestbench.io.InputFile;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Job;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.Trim;
import nestbench.model.rules.Trimming;
import org.jspecify.annotations.Nullable;

/** Makes a job of a PTX file's parts, boards and materials. A fault in those refuses the file; one in its patterns loses only them. */
public final class PtxImport {
    private static final int BYTES_TO_TELL_THE_KIND = 256;
    private static final Pattern FIRST_RECORD = Pattern.compile("[\\s\\xef\\xbb\\xbf]*+HEADER *, *\\d\\.\\d+ *,");

    private final PtxRecords file;
    private final Map<PtxRecord.Key, MaterialRecord> materials;
    private final Map<PtxRecord.Key, BoardRecords.Board> boards;
    private final PartRecords parts;
    private final long kerf;
    private final List<String> warnings;

    private PtxImport(PtxRecords file) {
        this.file = file;
        warnings = new ArrayList<>(file.warnings());
        materials = MaterialRecord.allOf(file);
        boards = BoardRecords.allOf(file, materials);
        parts = new PartRecords(file, materials);
        LongSummaryStatistics kerfs = materials.values().stream()
                .flatMapToLong(material -> LongStream.of(material.ripKerf(), material.crossKerf()))
                .summaryStatistics();
        kerf = kerfs.getMax();
        if (kerfs.getMin() < kerf) {
            warnings.add(tr(
                    "The file has several kerfs, and a job has one: it gets the widest, {0}.", Lengths.format(kerf)));
        }
        if (materials.values().stream().anyMatch(MaterialRecord::trimsRecuts)) {
            warnings.add(
                    tr(
                            "The file trims the pieces of each recut. A job has no such rule, so its plans leave no room for that."));
        }
    }

    /** A pipe is not looked into, since that would take away its start. */
    public static boolean isPtx(Path file) {
        return FileNames.hasExtension(file, List.of("ptx"))
                || (Files.isRegularFile(file)
                        && FIRST_RECORD
                                .matcher(new String(
                                        InputFile.firstBytes(file, BYTES_TO_TELL_THE_KIND),
                                        StandardCharsets.ISO_8859_1))
                                .lookingAt());
    }

    /** Errors call the file by the given name. */
    public static PtxContent read(String name, byte[] bytes) {
        return new PtxImport(new PtxRecords(name, bytes)).content();
    }

    private PtxContent content() {
        Job stated = statedJob();
        requireValid(stated);
        List<PlacedPattern> patterns;
        Job fitted;
        try {
            patterns = patterns();
            fitted = patterns.isEmpty() ? stated : fittedTo(patterns, stated);
            requireValid(fitted);
        } catch (BadInputException e) {
            return new PtxContent(finished(stated), List.of(), Optional.ofNullable(e.getMessage()), warnings);
        }
        Job job = finished(fitted);
        Map<String, Stock> stock = job.stockById();
        return new PtxContent(
                job,
                patterns.stream()
                        .flatMap(pattern ->
                                pattern
                                        .layouts(
                                                requireNonNull(stock.get(
                                                        pattern.board().id())),
                                                job.rules())
                                        .stream())
                        .toList(),
                Optional.empty(),
                warnings);
    }

    /** Phases count every change of direction, waste cuts too, which is what no trimming means in a job. */
    private Job statedJob() {
        Integer deepest = materials.values().stream()
                .map(MaterialRecord::deepestPhase)
                .filter(phase -> phase > 0)
                .min(Comparator.naturalOrder())
                .orElse(null);
        Rules rules = Rules.DEFAULT
                .withKerf(kerf)
                .withStages(
                        deepest,
                        materials.values().stream().allMatch(MaterialRecord::mayTurn) ? FirstCut.ANY : FirstCut.LENGTH)
                .withMachine(Machine.ANY.withTrimming(deepest == null ? Trimming.ANY : Trimming.NONE));
        Map<String, Material> thick = new LinkedHashMap<>();
        materials.values().stream()
                .filter(material -> material.thickness() > 0)
                .forEach(material -> thick.putIfAbsent(
                        material.name(), new Material(material.name(), material.thickness(), false, ExtraFields.NONE)));
        return Job.EMPTY
                .withName(
                        file.all("JOBS").size() == 1
                                ? MaterialRecord.nameOf(
                                        file.all("JOBS").get(0).text(1),
                                        file.all("JOBS").get(0).text(2))
                                : file.all("HEADER").get(0).text(1))
                .withUnit(file.unit())
                .withRules(rules)
                .withCatalogue(new Catalogue(List.copyOf(thick.values()), List.of()))
                .withItems(List.copyOf(parts.items().values()))
                .withStock(
                        boards.values().stream().map(BoardRecords.Board::stock).toList());
    }

    private List<PlacedPattern> patterns() {
        Map<PtxRecord.Key, BoardRecords.Board> boardOf =
                file.byKey("PATTERNS", pattern -> pattern.pointedTo(2, "board", boards, "BOARDS"));
        file.all("CUTS").forEach(cut -> cut.pointedTo(1, "pattern", boardOf, "PATTERNS"));
        Map<PtxRecord.Key, List<PtxRecord>> cuts =
                file.all("CUTS").stream().collect(Collectors.groupingBy(PtxRecord::key));
        TrimRows trims =
                TrimRows.of(file, cut -> requireNonNull(boardOf.get(cut.key())).material());
        List<PlacedPattern> patterns = new ArrayList<>();
        long partsLeft = Job.MOST_PARTS;
        for (PtxRecord record : file.all("PATTERNS")) {
            BoardRecords.Board board = requireNonNull(boardOf.get(record.key()));
            CutRows rows = new CutRows(
                    cuts.getOrDefault(record.key(), List.of()), parts.items(), board.material(), trims, kerf);
            patterns.add(new PlacedPattern(record, rows, board.stock(), kerf, partsLeft));
            partsLeft -= patterns.get(patterns.size() - 1).parts();
        }
        return patterns;
    }

    private Job fittedTo(List<PlacedPattern> patterns, Job stated) {
        PatternFit fit = new PatternFit(patterns);
        Job job = stated.withItems(file.all("PARTS_REQ").stream()
                        .map(part ->
                                fit.item(requireNonNull(parts.items().get(part.key())), part.count(8, "under"), part))
                        .toList())
                .withStock(stated.stock().stream().map(fit::stock).toList());
        Size leastOffcut = fit.leastOffcut(file.byKey("OFFCUTS", offcut -> offcut.size(4)), job);
        warnings.addAll(fit.warnings());
        return job.withRules(fit.rules(job.rules()).withMinOffcut(leastOffcut));
    }

    private Job finished(Job asCut) {
        Job job = withUsualTrimAndBook(asCut);
        return FinishedSizes.putOn(job, parts.finishedSizes()).orElseGet(() -> {
            warnings.add(
                    tr(
                            "The finished sizes are not kept, since no one thickness for each band accounts for them. The sizes to cut are."));
            return job;
        });
    }

    /** What most of the stock has goes into the rules, where a planner looks for it. The file has no times, so the saw gets the usual ones. */
    private static Job withUsualTrimAndBook(Job job) {
        Trim trim = commonest(job.sheets(), Stock::trim, Trim.NONE);
        int book = commonest(job.stock(), Stock::book, 1);
        Saw usual = Saw.USUAL;
        boolean hasBooks = job.stock().stream().anyMatch(stock -> !Objects.equals(stock.book(), 1));
        return job.withRules(job.rules()
                        .withTrim(trim)
                        .withSaw(
                                hasBooks ? new Saw(book, usual.load(), usual.cut(), usual.turn(), usual.rate()) : null))
                .withStock(job.stock().stream()
                        .map(stock -> stock.withTrim(
                                        (stock.isRemnant() ? Trim.NONE : trim).equals(stock.trim())
                                                ? null
                                                : stock.trim())
                                .withBook(Objects.equals(stock.book(), book) ? null : stock.book()))
                        .toList());
    }

    private static <T> T commonest(List<Stock> stock, Function<Stock, @Nullable T> setting, T ofNone) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        stock.forEach(one -> counts.merge(requireNonNull(setting.apply(one)), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(ofNone);
    }

    private void requireValid(Job job) {
        JobFaults.of(job).stream().findFirst().ifPresent(fault -> {
            Predicate<PtxRecord> isRemnant =
                    board -> requireNonNull(boards.get(board.key())).stock().isRemnant();
            Stream<PtxRecord> records = switch (fault.section()) {
                case ITEMS -> file.all("PARTS_REQ").stream();
                case SHEETS -> file.all("BOARDS").stream().filter(isRemnant.negate());
                case REMNANTS -> file.all("BOARDS").stream().filter(isRemnant);
                default -> file.all("MATERIALS").stream();
            };
            throw records.toList().get(fault.row()).error(fault.field(), fault.message());
        });
    }
}
