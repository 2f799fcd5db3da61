package nestbench.io;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import nestbench.model.BadInputException;

/** Writes a file beside its target and moves it into place, so that a failure leaves the old file whole. */
public final class SafeFile {
    private static final byte[] SQLITE_HEADER = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int LONGEST_NAME = 255;

    /** Whatever writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFile() {}

    /** Refuses a target that cannot or must not be written, so that the user hears of it before a long search. */
    public static void requireWritable(Path target) {
        requireReplaceable(target);
        requireFilesCanBeMade(requireNonNull(target.toAbsolutePath().getParent()), target);
    }

    /** The same for a folder of files, which need not exist yet. */
    public static void requireWritableFolder(Path folder) {
        Path nearest = folder.toAbsolutePath();
        while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
            requireShortName(nearest);
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest)) {
            throw refusal(folder, tr("{0} is not a folder; choose another place", nearest));
        }
        requireFilesCanBeMade(nearest, folder);
    }

    private static void requireReplaceable(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw refusal(target, tr("it is a folder; give a file's name"));
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(target, tr("the folder {0} does not exist; make it, or choose another", folder));
        }
        requireShortName(target);
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isWritable(target)) {
            throw refusal(target, tr("permission is denied; choose another place"));
        }
        if (!Files.isRegularFile(target)) {
            throw refusal(target, tr("it is not an ordinary file; give a file's name"));
        }
        if (Files.isReadable(target)
                && Arrays.equals(InputFile.firstBytes(target, SQLITE_HEADER.length), SQLITE_HEADER)) {
            throw refusal(
                    target,
                    tr("it is a stock room or another database, which this would destroy; choose another name"));
        }
    }

    /** Most file systems count a name's bytes, and Windows its characters. */
    private static void requireShortName(Path target) {
        String name = String.valueOf(target.getFileName());
        if ((File.separatorChar == '/' ? name.getBytes(StandardCharsets.UTF_8).length : name.length()) > LONGEST_NAME) {
            throw refusal(target, tr("the name is too long; shorten it"));
        }
    }

    /** By trying, since a share or a read-only drive may refuse what its permissions allow. */
    private static void requireFilesCanBeMade(Path folder, Path target) {
        try {
            Files.delete(Files.createFile(draftIn(folder)));
        } catch (IOException e) {
            throw refusal(target, tr("permission is denied; choose another place"));
        }
    }

    private static Path draftIn(Path folder) {
        return folder.resolve(
                ".nestbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Where a share keeps no permissions of its own, the file is still worth saving. */
    private static void copyPermissions(Path from, Path to) throws IOException {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (UnsupportedOperationException | FileSystemException noneToCopy) {
            // The new file keeps those that it was made with.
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
        requireReplaceable(target);
        try {
            // Following a link keeps it a link.
            replace(
                    Files.isSymbolicLink(target) && Files.exists(target)
                            ? target.toRealPath()
                            : target.toAbsolutePath(),
                    content);
        } catch (AccessDeniedException e) {
            throw refusal(
                    target,
                    tr("permission is denied, or another program has it open; close that, or choose another place"));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    tr(
                            "Cannot write {0}: {1}. The old file, if any, is unchanged; free some space, close any program that has it open, or choose another place.",
                            target, e.getMessage()),
                    e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = draftIn(requireNonNull(target.getParent()));
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (Files.exists(target)) {
                copyPermissions(target, draft);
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
