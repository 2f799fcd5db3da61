package nestbench.ui.main;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.library.ExampleMachines;
import nestbench.model.library.Library;
import nestbench.model.library.NamedMachine;
import nestbench.model.rules.Rules;
import nestbench.service.files.JobFiles;

/** What a new job starts with. */
final class UsualJob {
    private static final String FILE = "usual-job.json";

    private final UserFolder folder;
    private final SettingsViewModel settings;
    private final BooleanProperty chosen = new SimpleBooleanProperty();
    private volatile Job job = Job.EMPTY.withRules(Rules.DEFAULT.withMinOffcut(ExampleMachines.usualOffcut(Unit.MM)));

    UsualJob(UserFolder folder, SettingsViewModel settings) {
        this.folder = folder;
        this.settings = settings;
        try {
            job = JobFiles.openJob(folder.path().resolve(FILE), warning -> {});
            chosen.set(true);
        } catch (BadInputException noneKept) {
            chosen.set(false);
        }
    }

    Job job() {
        return job;
    }

    /** False until the planner has answered the questions of the first start, or kept a job's rules. */
    ReadOnlyBooleanProperty chosen() {
        return chosen;
    }

    /** The machine must be in that unit. */
    void start(Unit unit, NamedMachine machine) {
        write(Job.EMPTY.withUnit(unit).withRules(machine.appliedTo(Rules.DEFAULT)));
        settings.useMachine(machine.name());
    }

    /** Takes up what has changed in the usual machine. */
    void follow(Library library) {
        settings.machine()
                .flatMap(library.in(job.unit())::machine)
                .filter(machine -> !machine.isUsedBy(job.rules()))
                .ifPresent(machine -> write(job.withRules(machine.appliedTo(job.rules()))));
    }

    /**
     * Remnants, quantities on hand and defects belong to one day, so they are left out. So are the sheets that the library
     * brings at the day's prices.
     */
    void keep(Job model, Library shops) {
        Library library = shops.in(model.unit());
        List<Stock> sheets = new ArrayList<>();
        for (Stock sheet : model.sheets()) {
            // A flawed sheet is mostly one piece of a size that has another row too.
            boolean repeats = sheet.hasDefects()
                    && Stream.concat(sheets.stream(), model.sheets().stream().filter(other -> !other.hasDefects()))
                            .anyMatch(other -> other.material().equals(sheet.material())
                                    && other.size().equals(sheet.size()));
            if (!repeats && !library.lists(sheet)) {
                sheets.add(sheet.withQuantity(null).withDefects(List.of()));
            }
        }
        write(new Job(
                "",
                model.unit(),
                model.goal(),
                model.rules(),
                model.stripGa(),
                sheets,
                List.of(),
                List.of(),
                ExtraFields.NONE));
        settings.useMachine(library.machines().stream()
                .filter(machine -> machine.isUsedBy(model.rules()))
                .map(NamedMachine::name)
                .findFirst()
                .orElse(null));
    }

    private void write(Job usual) {
        job = usual;
        chosen.set(true);
        JobFiles.save(usual, null, folder.fileToWrite(FILE));
    }
}
