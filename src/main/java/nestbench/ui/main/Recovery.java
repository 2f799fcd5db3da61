package nestbench.ui.main;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import nestbench.typed.Draft;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work on disk, so that a crash or a kill loses none. Each running program has a file of its own,
 * and a file whose program is gone is offered to the next one that starts.
 */
final class Recovery {
    private static final String PREFIX = "unsaved-";

    /**
     * One program's unsaved work.
     *
     * @param process its id and start time, since ids are reused
     * @param file the job's own file, if it has one
     */
    record Unsaved(int format, String process, @Nullable String file, Draft draft) {}

    /** Unsaved work that was found, and the name of the file that holds it. */
    record Found(String name, Unsaved work) {}

    private final UserFolder folder;
    private final Executor background;
    private final Consumer<String> onFailure;
    private final String name = PREFIX + UUID.randomUUID() + ".json";
    private volatile @Nullable Unsaved latest;
    private @Nullable Unsaved written;

    Recovery(UserFolder folder, Executor background, Consumer<String> onFailure) {
        this.folder = folder;
        this.background = background;
        this.onFailure = onFailure;
    }

    void keep(Draft draft, @Nullable Path file) {
        latest = new Unsaved(
                draft.fitsFormatOne() ? 1 : 2,
                describe(ProcessHandle.current()),
                file == null ? null : file.toAbsolutePath().toString(),
                draft);
        background.execute(this::write);
    }

    /** The work is saved, or given up. */
    void forget() {
        latest = null;
        write();
    }

    Optional<Found> leftBehind() {
        // A program that has just been killed lingers in the list for a moment, but without its command.
        Set<String> running = ProcessHandle.allProcesses()
                .filter(process -> process.info().command().isPresent())
                .map(Recovery::describe)
                .collect(Collectors.toSet());
        return folder.namesStartingWith(PREFIX).stream()
                .flatMap(other -> folder
                        .read(other, Unsaved.class)
                        .filter(work -> work.draft() != null && !running.contains(work.process()))
                        .map(work -> new Found(other, work))
                        .stream())
                .findFirst();
    }

    void discard(Found found) {
        folder.delete(found.name());
    }

    /** Writes whatever is newest by now, so quick edits do not queue up, and an old one never lands last. */
    synchronized void write() {
        Unsaved work = latest;
        try {
            if (work == null) {
                folder.delete(name);
            } else if (!work.equals(written)) {
                folder.write(name, work);
            }
            written = work;
        } catch (BadInputException e) {
            onFailure.accept(tr("Unsaved work is not being backed up. {0}", e.getMessage()));
        }
    }

    private static String describe(ProcessHandle process) {
        return process.pid() + "@"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) / 10;
    }
}
