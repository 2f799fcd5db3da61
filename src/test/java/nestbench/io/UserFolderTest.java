package nestbench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {
    @ParameterizedTest
    @CsvSource({
        "WINDOWS, APPDATA, /roaming, /roaming/nestbench",
        "WINDOWS, XDG_CONFIG_HOME, /other, /home/AppData/Roaming/nestbench",
        "MAC, XDG_CONFIG_HOME, /other, /home/Library/Application Support/Nestbench",
        "LINUX, XDG_CONFIG_HOME, /other, /other/nestbench",
        "LINUX, XDG_CONFIG_HOME, relative, /home/.config/nestbench"
    })
    void eachSystemHasItsUsualPlace(OperatingSystem system, String variable, String value, Path folder) {
        assertThat(UserFolder.standard(system, Path.of("/home"), Map.of(variable, value))
                        .path())
                .isEqualTo(folder);
    }
}
