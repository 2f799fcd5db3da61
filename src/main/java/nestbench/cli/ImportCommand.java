package nestbench.cli;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.Notice;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.grid.Note;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryUse;
import nestbench.model.plan.Plan;
import nestbench.model.pricing.Shop;
import nestbench.service.files.JobFiles;
import nestbench.service.files.OutputFiles;
import nestbench.service.files.PtxFiles;
import nestbench.service.lists.ListNames;
import nestbench.service.lists.ListSource;
import nestbench.service.lists.ListedRows;
import nestbench.typed.TypedSize;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Makes a job from a cut list in CSV, TSV, text, XLSX, XLS or ODS, or from a beam saw's PTX file.",
        sortOptions = false)
final class ImportCommand extends Subcommand {
    private static final int MOST_NOTICES_OF_A_KIND = 100;
    private static final String AS_SIZES_TO_CUT =
            "The sizes are taken as the sizes to cut. If they are finished sizes, add --finished to have their bands taken off.";

    @Parameters(paramLabel = "FILE", description = "The cut list, or the PTX file.")
    private Path listFile;

    @Option(names = "--out", paramLabel = "JOB", required = true, description = "The job file to write.")
    private @Nullable Path jobFile;

    @Option(names = "--plan", paramLabel = "FILE", description = "For a PTX file: write its patterns too, as a plan.")
    private @Nullable Path planFile;

    @Option(
            names = "--sheet",
            paramLabel = "LxW",
            description = "Add this sheet size, in the job's unit, for each material. May be repeated.")
    private final List<String> sheets = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "U",
            description = "The job's unit: ${COMPLETION-CANDIDATES} (default: the list's, or mm).")
    private @Nullable Unit unit;

    @Option(names = "--kerf", paramLabel = "K", description = "The width of the cut, in the job's unit.")
    private @Nullable String kerf;

    @Option(
            names = "--into",
            paramLabel = "TABLE",
            description = "What the list holds: ${COMPLETION-CANDIDATES} (default items).")
    private Target target = Target.ITEMS;

    @Option(
            names = "--job",
            paramLabel = "JOB",
            description = "Start from this job, and add the list to it. It may be the same file as --out.")
    private @Nullable Path baseFile;

    @Option(names = "--replace", description = "With --job: the list takes the place of that table's rows.")
    private boolean replace;

    @Option(
            names = "--order",
            paramLabel = "NAME",
            description = "The customer's order that the list's items belong to, where it does not say.")
    private String order = "";

    @Mixin
    private final LibraryFlags library = new LibraryFlags();

    @Option(
            names = "--finished",
            description = "The list has finished sizes, so the bands of the library, or of --job, are taken off them.")
    private boolean finished;

    @Mixin
    private final ImportFlags answers = new ImportFlags();

    @Override
    public Integer call() {
        Path output = requireNonNull(jobFile);
        OutputFiles.requireUsable(
                listFile,
                Stream.concat(Stream.of(output), Stream.ofNullable(planFile)).toList());
        return PtxFiles.isPtx(listFile) ? importPtx(output) : importList(output);
    }

    private int importPtx(Path output) {
        Set<String> allowed = planFile == null ? Set.of("--out", "--sheet", "--kerf") : Set.of("--out", "--plan");
        flagsGiven().filter(flag -> !allowed.contains(flag)).findFirst().ifPresent(flag -> {
            throw new BadInputException(flag + " cannot change a PTX file" + (planFile == null ? "" : " and its plan")
                    + "; leave it out, and change the job afterwards.");
        });
        PtxFiles.Read read = PtxFiles.read(listFile);
        Plan plan = read.opened().plan();
        if (planFile != null && plan == null) {
            throw new BadInputException(
                    read.fault().orElse(listFile + " has no patterns.") + " Leave out --plan to get its job alone.");
        }
        read.evenWithoutItsPatterns().warnings().forEach(warning -> warn(listFile + ": " + warning));
        save(withFlags(read.opened().job()), output);
        if (planFile != null && plan != null) {
            JobFiles.savePlan(plan, planFile);
            out().println("Wrote " + planFile + ": "
                    + counted(plan.layouts().size(), "{0} layout", "{0} layouts") + " on "
                    + counted(plan.summary().sheets() + plan.summary().remnants(), "{0} sheet", "{0} sheets") + ".");
        }
        return ExitStatus.DONE;
    }

    private int importList(Path output) {
        if (planFile != null) {
            throw new BadInputException(
                    "--plan is for a PTX file, and " + listFile + " is a cut list; leave it out, and solve the job.");
        }
        if (finished && library.file().isEmpty() && baseFile == null) {
            throw new BadInputException(
                    "--finished takes the bands from a library or a job; add --library and its stock room, or --job.");
        }
        if (replace && baseFile == null) {
            warn("--replace does nothing without --job.");
        }
        Job base = baseFile == null ? null : emptiedIfAsked(readJob(baseFile));
        if (base != null && unit != null && unit != base.unit()) {
            throw new BadInputException(baseFile + " is in " + base.unit().symbol()
                    + ", so --unit cannot change that; give the list's unit with --list-unit.");
        }
        ListSource source = ListSource.of(listFile, listFile.toString());
        CutList list = source.read(answers.framing(), answers.choices(unit), destination(base))
                .list();
        printNotices(list, kind -> !kind.stopsTheImport());
        if (!list.isReady()) {
            err().println("Nothing was written, because of this:");
            printNotices(list, Note.Kind::stopsTheImport);
            return ExitStatus.BAD_INPUT;
        }
        Job start = base == null
                ? Job.EMPTY.withName(source.jobName()).withUnit(list.job().unit())
                : base;
        Job job = withLibrary(
                withFlags(ListedRows.addedTo(
                        start, withFinishedSizes(withOurNames(list.job(), start), start), order.strip())),
                start.items().size());
        save(job, output);
        return ExitStatus.DONE;
    }

    private void save(Job job, Path output) {
        JobFaults.of(job).stream().findFirst().ifPresent(fault -> {
            throw new BadInputException(
                    "The job would not be valid, at " + fault.field() + ": " + fault.message() + ".");
        });
        JobFiles.save(job, null, output);
        out().println("Wrote " + output + ": " + Captions.contents(job) + ".");
        if (kerf == null && job.rules().kerf() == 0) {
            out().println("Its kerf is 0; for a saw, give the blade's width with --kerf, or in the window.");
        }
        if (job.stock().isEmpty()) {
            out().println("It has no sheets yet; add them with --sheet, or in the window.");
        }
    }

    private Job emptiedIfAsked(Job job) {
        return replace ? ListedRows.emptied(job, target) : job;
    }

    private Destination destination(@Nullable Job base) {
        return base == null
                ? new Destination(target, unit, Set.of())
                : new Destination(
                        target, base.unit(), (target == Target.ITEMS ? base.itemsById() : base.stockById()).keySet());
    }

    private void printNotices(CutList list, Predicate<Note.Kind> wanted) {
        Map<Note.Kind, Integer> counts = new EnumMap<>(Note.Kind.class);
        for (Notice notice : Notice.of(list)) {
            if (wanted.test(notice.first().kind())
                    && counts.merge(notice.first().kind(), 1, Integer::sum) <= MOST_NOTICES_OF_A_KIND) {
                err().println(label(notice.first().kind()) + listFile + ": " + notice.text()
                        + ImportFlags.remedy(notice.first(), list));
            }
        }
        counts.forEach((kind, count) -> {
            if (count > MOST_NOTICES_OF_A_KIND) {
                err().println(label(kind) + "and " + LocalNumbers.grouped(count - MOST_NOTICES_OF_A_KIND)
                        + " more like those.");
            }
        });
    }

    private static String label(Note.Kind kind) {
        return switch (kind) {
            case QUESTION -> "Question: ";
            case ERROR -> "Error: ";
            case UNUSED_COLUMN, DOUBT -> "Warning: ";
            case SKIPPED, REMARK -> "Note: ";
        };
    }

    private Job withFlags(Job job) {
        Job stocked = job;
        for (String sheet : sheets) {
            String[] sides = sheet.split("[xX×*]", -1);
            if (sides.length != 2) {
                throw new BadInputException(
                        "--sheet " + sheet + " is not a length and a width; write it like 2800x2070.");
            }
            stocked = ListedRows.withSheet(
                    stocked, new Size(length("--sheet", sides[0], job), length("--sheet", sides[1], job)));
        }
        return kerf == null ? stocked : stocked.withRules(job.rules().withKerf(length("--kerf", kerf, job)));
    }

    /** The library's names come later, with its sheets. */
    private Job withOurNames(Job list, Job job) {
        ListNames asked = answers.names();
        asked.lackingIn(list).findFirst().ifPresent(name -> {
            throw new BadInputException(listFile + " has no material or band \"" + name
                    + "\"; give it as the job would have it, with any thickness.");
        });
        return ListNames.renamed(
                list,
                asked.in(
                        list,
                        kind -> Stream.concat(ListNames.namesIn(job, kind), asked.of(kind).values().stream())
                                .toList(),
                        Library.starting(job.unit(), Shop.UNNAMED)));
    }

    private Job withFinishedSizes(Job list, Job job) {
        Optional<Job> withBandsOn = finished ? Optional.empty() : ListedRows.withBandsPutOn(list, job);
        withBandsOn.ifPresent(unused -> warn(AS_SIZES_TO_CUT));
        return withBandsOn.orElse(list);
    }

    private Job withLibrary(Job job, int earlierItems) {
        if (library.file().isEmpty()) {
            return job;
        }
        Library shops = library.libraryOr(null);
        Job used = LibraryUse.withMaterials(job, shops);
        used.items().stream()
                .map(Item::material)
                .distinct()
                .filter(name -> !name.isEmpty() && shops.material(name).isEmpty())
                .forEach(name -> warn("The library has no material \"" + name
                        + "\"; add it there, or as another name of one that it has."));
        Job banded = ListedRows.withLibraryBands(used, earlierItems, shops);
        if (!finished && !banded.equals(used)) {
            warn(AS_SIZES_TO_CUT);
        }
        return finished ? banded : used;
    }

    private static long length(String flag, String text, Job job) {
        try {
            return TypedSize.parse(text, job.unit());
        } catch (BadValueException e) {
            throw new BadInputException(flag + ": " + e.getMessage() + ".", e);
        }
    }
}
