package nestbench.service.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import nestbench.service.order.Sample;
import org.junit.jupiter.api.Test;

class MethodsTest {
    private static final String AN_ID = "\\b(auto|exact|bsdbf|strip-ga|two-segment|two-stage|three-stage)\\b";

    @Test
    void everyMethodHasANameOfItsOwnAndASectionInTheManual() throws IOException {
        List<String> sections = Files.readAllLines(Path.of("docs/methods.md")).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w ]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
        assertThat(Methods.all())
                .extracting(method -> Methods.titleOf(method.id()))
                .doesNotHaveDuplicates()
                .doesNotContain(Methods.titleOf("unknown"));
        assertThat(Methods.all()).allSatisfy(method -> {
            assertThat(sections).contains(Methods.noteOn(method).section());
            assertThat(method.purpose()).doesNotContainPattern(AN_ID);
        });
    }

    @Test
    void aPlanByNoMethodHasANameToo() {
        assertThat(Methods.titleOf("manual")).isEqualTo("Hand editing");
        assertThat(Methods.titleOf("of-a-later-release")).isEqualTo("Another method");
    }

    @Test
    void onlyTheCommandsRefusalsNameIds() {
        assertThat(Sample.ALL.stream()
                        .map(sample -> sample.open().job())
                        .flatMap(job -> Methods.all().stream().flatMap(method -> method.refusal(job).stream())))
                .isNotEmpty()
                .allSatisfy(refusal -> {
                    assertThat(refusal.reason()).doesNotContainPattern(AN_ID);
                    assertThat(refusal.forCommands()).contains("auto");
                });
        assertThat(Sample.ALL).allSatisfy(sample -> assertThat(sample.title()).doesNotContainPattern(AN_ID));
    }
}
