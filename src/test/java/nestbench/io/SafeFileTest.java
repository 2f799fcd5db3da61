package nestbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nestbench.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("job.json"), "old");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("job.json");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("job.json"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        SafeFile.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> SafeFile.write(folder.resolve("gone/job.json"), out -> {}))
                .hasMessageContaining("gone does not exist");
    }
}
