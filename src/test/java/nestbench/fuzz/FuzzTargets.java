package nestbench.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.check.PlanChecker;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.Notice;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.grid.Note;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.io.ptx.write.PtxExport;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.ExtraFields;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.service.files.JobFiles;
import nestbench.service.files.PtxFiles;
import nestbench.typed.TypedSize;

/**
 * The parsers as targets for Jazzer, which {@code .ci/fuzz} runs. Bad input may be refused. Any other exception is a fault, and
 * so is a result that breaks what its caller relies on.
 */
public final class FuzzTargets {
    private FuzzTargets() {}

    /** Whatever is read as a size is written in a way that reads back the same. */
    public static final class Sizes {
        private Sizes() {}

        public static void fuzzerTestOneInput(byte[] input) {
            for (Unit unit : Unit.values()) {
                long length;
                try {
                    length = TypedSize.parse(new String(input, StandardCharsets.UTF_8), unit);
                } catch (BadValueException refused) {
                    continue;
                }
                assertThat(TypedSize.parse(Lengths.format(length, unit), unit)).isEqualTo(length);
            }
        }
    }

    /** A list that is ready makes a valid job, and each of its lines is either in that job or has a note. */
    public static final class Lists {
        private Lists() {}

        /** Jazzer instruments a class when it is loaded, which would otherwise count as the first input's time. */
        public static void fuzzerInitialize() {
            fuzzerTestOneInput("L,W,Qty\n720,560,4".getBytes(StandardCharsets.UTF_8));
            fuzzerTestOneInput("Side 720 x 560, 4 pcs".getBytes(StandardCharsets.UTF_8));
        }

        public static void fuzzerTestOneInput(byte[] input) {
            Target target = input.length % 4 == 0 ? Target.REMNANTS : Target.ITEMS;
            CutList list;
            try {
                list = CutList.read(
                        new ListFile("list", input).cells(Framing.UNKNOWN, target),
                        Choices.NONE,
                        new Destination(target, null, Set.of()));
            } catch (BadInputException refused) {
                return;
            }
            Set<Integer> noted = list.notes().stream().map(Note::row).collect(Collectors.toSet());
            assertThat(Notice.of(list)).hasSizeLessThanOrEqualTo(list.notes().size());
            if (list.isReady()) {
                assertThat(JobFaults.of(list.job())).isEmpty();
                assertThat(list.body())
                        .allMatch(line -> list.sources().contains(line) || noted.contains(line.number()));
            }
        }
    }

    /** A file that opens gives a valid job that can be saved, and a plan of it goes out and comes back. */
    public static final class Ptx {
        private Ptx() {}

        public static void fuzzerTestOneInput(byte[] input) {
            Opened opened;
            byte[] written;
            try {
                opened = PtxFiles.read("file", input).opened();
            } catch (BadInputException refused) {
                return;
            }
            assertThat(JobFaults.of(opened.job())).isEmpty();
            assertThat(JsonFiles.open("again", JsonFiles.bytesOf(opened.job()))
                            .job()
                            .items())
                    .hasSameSizeAs(opened.job().items());
            if (opened.plan() == null) {
                return;
            }
            try {
                written = new PtxExport(opened.plan()).bytes();
            } catch (BadInputException tooManyPhases) {
                return;
            }
            PtxFiles.Read back = PtxFiles.read("again", written);
            assertThat(back.fault()).isEmpty();
            assertThat(back.opened().plan().placedParts())
                    .isEqualTo(opened.plan().placedParts());
        }
    }

    /** A plan that opens can be judged, and a job that opens is saved and opened again unchanged. */
    public static final class Jobs {
        private Jobs() {}

        public static void fuzzerTestOneInput(byte[] input) {
            Opened opened;
            try {
                opened = JsonFiles.open("job", input);
            } catch (BadInputException refused) {
                return;
            }
            if (opened.plan() != null) {
                assertThat(PlanChecker.firstViolation(opened.plan())).isNotNull();
            }
            JobFiles.withKeptPlan(opened);
            Job again = JsonFiles.open("again", JsonFiles.bytesOf(opened.job())).job();
            assertThat(again.withExtras(ExtraFields.NONE).withRows(List.of(), List.of(), List.of()))
                    .isEqualTo(opened.job().withExtras(ExtraFields.NONE).withRows(List.of(), List.of(), List.of()));
            assertThat(JsonFiles.bytesOf(again)).isEqualTo(JsonFiles.bytesOf(opened.job()));
        }
    }
}
