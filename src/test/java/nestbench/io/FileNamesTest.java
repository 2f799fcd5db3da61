package nestbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import nestbench.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Kitchen 3/4: \"A\"?|Kitchen 3_4_ _A__.pdf",
                "CON|_CON.pdf",
                "aux.unit|_aux.unit.pdf",
                "Console|Console.pdf",
                ".. Hall.|Hall.pdf",
                "...|_.pdf"
            })
    void aJobsNameBecomesOneThatWindowsTakes(String job, String file) {
        assertThat(FileNames.from(job, "pdf")).isEqualTo(file);
    }

    @Test
    void aLongNameFitsAnyFileSystemAndKeepsItsEnd() {
        String name = FileNames.from("厨".repeat(200) + "-labels", "pdf");
        assertThat(name).endsWith("-labels.pdf");
        assertThat(name.getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(255);
    }

    @Test
    void aStoredPathThatThisSystemCannotHaveIsBadInput() {
        assertThatThrownBy(() -> FileNames.parse("a\0b")).isInstanceOf(BadInputException.class);
    }
}
