package nestbench.io;

import static nestbench.words.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import nestbench.model.BadInputException;

/** Reads a user's file, within the limit on its size. */
public final class InputFile {
    public static final int MOST_BYTES = 50 * 1024 * 1024;

    private InputFile() {}

    public static byte[] read(Path file) {
        byte[] bytes = firstBytes(file, MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge(file.toString());
        }
        return bytes;
    }

    public static BadInputException tooLarge(String name) {
        return new BadInputException(tr("{0} is over the limit of 50 MB; split the job.", name));
    }

    public static byte[] firstBytes(Path file, int most) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(tr("{0} is a folder; give a file.", file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (NoSuchFileException e) {
            throw new BadInputException(tr("{0} does not exist; check its name and folder.", file), e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(tr("Cannot read {0}: permission is denied.", file), e);
        } catch (IOException e) {
            throw new BadInputException(tr("Cannot read {0}: {1}.", file, e.getMessage()), e);
        }
    }
}
