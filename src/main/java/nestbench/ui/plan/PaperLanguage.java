package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.Stream;
import nestbench.words.Language;
import nestbench.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * The planner's choice of language for what is printed, since the operator or the customer may read another.
 *
 * @param own null to follow the window
 */
public record PaperLanguage(@Nullable Language own) {
    public static final PaperLanguage OF_THE_WINDOW = new PaperLanguage(null);

    public static List<PaperLanguage> all() {
        return Stream.concat(Stream.of(OF_THE_WINDOW), Language.all().stream().map(PaperLanguage::new))
                .toList();
    }

    public Language language() {
        return own == null ? Words.language() : own;
    }

    public String title() {
        return own == null ? tr("As in the window") : own.ownName();
    }
}
