package nestbench.words;

import com.ibm.icu.text.PluralRules;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of a PO entry's numbered forms goes with a count, by Unicode's rules for the language. */
final class PluralForms {
    /** Forms that only fractions or millions take have no place in a PO file. */
    private static final int COUNTS_WITH_EVERY_FORM = 200;

    private final PluralRules rules;
    private final List<String> categories;

    PluralForms(Language language) {
        rules = PluralRules.forLocale(language.locale());
        Set<String> taken = IntStream.range(0, COUNTS_WITH_EVERY_FORM)
                .mapToObj(rules::select)
                .collect(Collectors.toSet());
        categories = Stream.of("zero", "one", "two", "few", "many", "other")
                .filter(taken::contains)
                .toList();
    }

    int size() {
        return categories.size();
    }

    int indexFor(long count) {
        int index = categories.indexOf(rules.select((double) count));
        return index < 0 ? size() - 1 : index;
    }
}
