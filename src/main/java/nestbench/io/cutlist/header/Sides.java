package nestbench.io.cutlist.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.Vocabulary;

/** Finds the length and width among headings that do not name them outright. */
final class Sides {
    private static final List<List<String>> INITIALS = Vocabulary.words("sides").stream()
            .map(set -> Stream.of(set.split(" ")).map(Vocabulary::compact).toList())
            .sorted(Comparator.comparingInt(set -> -set.size()))
            .toList();

    private Sides() {}

    /** Beside a C for comprimento, L is largura. */
    static List<Heading> byInitials(List<Heading> headings) {
        List<String> texts = headings.stream().map(Heading::withoutItsUnit).toList();
        for (List<String> set : INITIALS) {
            if (texts.containsAll(set)
                    && IntStream.range(0, texts.size())
                            .noneMatch(column -> !set.contains(texts.get(column))
                                    && Stream.of("length", "width", "size").anyMatch(headings.get(column)::means))) {
                List<Heading> read = new ArrayList<>(headings);
                for (int side = 0; side < set.size(); side++) {
                    int column = texts.indexOf(set.get(side));
                    read.set(column, headings.get(column).meaning(Heading.SIDES.get(side)));
                }
                return read;
            }
        }
        return headings;
    }

    /** "Board length" is the length only where nothing else is, or where it is the size to cut and the other is not. */
    static List<Heading> byHints(List<Heading> headings) {
        List<Heading> sure = headings.stream()
                .filter(heading -> Heading.SIDES.stream().anyMatch(heading::means))
                .toList();
        boolean hasAShape = sure.size() > 1 || headings.stream().anyMatch(heading -> heading.means("size"));
        Predicate<Heading> hintsAtASide = heading -> !heading.isKnown() && Heading.SIDES.contains(heading.hint());
        Predicate<Heading> toCut = heading -> heading.stage() == Heading.Stage.CUT;
        boolean outdone = sure.stream().noneMatch(toCut)
                && headings.stream().filter(hintsAtASide.and(toCut)).count() > 1;
        Predicate<Heading> taken = hasAShape
                ? hintsAtASide.and(toCut).and(heading -> outdone)
                : hintsAtASide.or(heading ->
                        !heading.isKnown() && Set.of("size", "diameter").contains(heading.hint()));
        return headings.stream()
                .map(heading -> taken.test(heading) ? heading.meaning(heading.hint()) : heading)
                .toList();
    }
}
