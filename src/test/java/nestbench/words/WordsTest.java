package nestbench.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.io.export.ExportFormat;
import nestbench.io.json.JsonFiles;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordsTest {
    private static final Pattern PHRASE = Pattern.compile("\\b(?:tr|phrase)\\(\\s*\"((?:\\\\.|[^\"\\\\])*+)\"");
    private static final Pattern COUNTED_NOUN = Pattern.compile("counted\\([^\";]*\"([a-z ]+)\"");

    @AfterEach
    void speakEnglish() {
        Words.use(Language.ENGLISH);
    }

    @Test
    void everyPhraseInTheSourceIsTranslatedAndNoOther() throws IOException {
        Set<String> phrases = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                PHRASE.matcher(source)
                        .results()
                        .forEach(match -> phrases.add(match.group(1).replace("\\\"", "\"")));
                COUNTED_NOUN.matcher(source).results().forEach(match -> phrases.add("{0} " + match.group(1) + "s"));
            }
        }
        assertThat(Language.CHINESE.translations().keySet()).containsExactlyInAnyOrderElementsOf(phrases);
    }

    @Test
    void everyTranslationKeepsItsPlaceholders() {
        Function<String, List<String>> placeholders = text -> Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
        assertThat(Language.CHINESE.translations())
                .allSatisfy((english, chinese) ->
                        assertThat(placeholders.apply(chinese)).as(english).isEqualTo(placeholders.apply(english)));
    }

    @Test
    void argumentsAreLeftAsTheyAre() {
        Words.use(Language.CHINESE);
        assertThat(Words.tr("Layout {0} of {1}: cut {2}", "Save", "{0}", "$1")).isEqualTo("排样图 Save/{0}：切 $1");
    }

    @Test
    void cuttingSheetsFollowTheLanguage(@TempDir Path folder) throws IOException {
        Words.use(Language.CHINESE);
        ExportFormat.PDF.write(
                JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan(), folder.resolve("plan.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("plan.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("排样图 1/1：切 2 张板")
                    .doesNotContain("Layout", "?");
        }
    }
}
