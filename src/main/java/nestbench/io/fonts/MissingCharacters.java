package nestbench.io.fonts;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.Numbers;
import nestbench.model.job.Job;

/** Warns of a job's text that would print as question marks. */
public final class MissingCharacters {
    private static final int MOST_NAMED = 8;

    private MissingCharacters() {}

    public static Optional<String> warningFor(Job job) {
        return warningFor(textsOf(job));
    }

    public static Optional<String> warningFor(Stream<String> printed) {
        List<String> texts = printed.distinct()
                .filter(text -> Typesetter.missingFrom(text).findAny().isPresent())
                .toList();
        if (texts.isEmpty()) {
            return Optional.empty();
        }
        String characters = texts.stream()
                .flatMapToInt(Typesetter::missingFrom)
                .distinct()
                .limit(MOST_NAMED)
                .mapToObj(character -> "%s (U+%04X)".formatted(Character.toString(character), character))
                .collect(Collectors.joining(", "));
        return Optional.of(tr(
                "No font on this computer has {0}, as in \"{1}\". Such characters print as question marks. Install a font for that script, such as Noto Sans, or change the text.",
                characters, Numbers.shortened(texts.get(0))));
    }

    private static Stream<String> textsOf(Job job) {
        return Stream.of(
                        Stream.of(
                                job.name(),
                                job.quote() == null ? "" : job.quote().customer()),
                        job.stock().stream().flatMap(stock -> Stream.of(stock.id(), stock.material(), stock.place())),
                        job.items().stream()
                                .flatMap(item -> Stream.concat(
                                        Stream.of(item.id(), item.name(), item.material(), item.order()),
                                        item.bands().all().stream())))
                .flatMap(Function.identity());
    }
}
