package nestbench.io;

import static nestbench.words.Words.tr;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import nestbench.model.BadInputException;

/** Writes a file beside its target and moves it into place, so that a failure leaves the old file whole. */
public final class SafeFile {
    /** Whatever writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFile() {}

    /** Refuses a target that plainly cannot be written, so that the user hears of it before a long search. */
    public static void requireWritable(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw refusal(target, tr("it is a folder; give a file's name"));
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(target, tr("the folder {0} does not exist; make it, or choose another", folder));
        }
        if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
            throw refusal(target, tr("permission is denied; choose another place"));
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw refusal(target, tr("it is not an ordinary file; give a file's name"));
        }
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException(tr("Cannot make the folder {0}; choose another place.", folder), e);
        }
    }

    public static void write(Path target, Content content) {
        requireWritable(target);
        try {
            // Following a link keeps it a link.
            replace(Files.exists(target) ? target.toRealPath() : target.toAbsolutePath(), content);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    tr(
                            "Cannot write {0}: {1}. The old file, if any, is unchanged; free some space, close any program that has it open, or choose another place.",
                            target, e.getMessage()),
                    e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                ".nestbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static BadInputException refusal(Path target, String reason) {
        return new BadInputException(tr("Cannot write {0}: {1}.", target, reason));
    }
}
