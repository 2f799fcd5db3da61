package nestbench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nestbench.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The inputs that fuzzing starts from, and any with which it has broken a parser. Each folder is named after its target. */
class FuzzInputsTest {
    private static final Map<String, Consumer<byte[]>> TARGETS = Map.of(
            "Sizes", FuzzTargets.Sizes::fuzzerTestOneInput,
            "Lists", FuzzTargets.Lists::fuzzerTestOneInput,
            "Ptx", FuzzTargets.Ptx::fuzzerTestOneInput,
            "Jobs", FuzzTargets.Jobs::fuzzerTestOneInput);

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.resource("fuzz"), 2)) {
            return files.filter(file -> Files.isRegularFile(file)).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path input) throws IOException {
        TARGETS.get(input.getParent().getFileName().toString()).accept(Files.readAllBytes(input));
    }
}
