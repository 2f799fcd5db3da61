package nestbench.service.lists;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.grid.Note;
import nestbench.model.BadInputException;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedUnit;
import org.jspecify.annotations.Nullable;

/** How the planner last had lists with the same headings read. A customer's next list then needs no answers. */
public final class ImportMemory {
    private static final String FILE = "imports.json";
    private static final int FORMAT = 1;
    private static final int MOST_KINDS = 200;

    /** The choices for one kind of list. Null is what the planner did not choose. */
    record Remembered(
            Target target,
            List<String> headings,
            @Nullable List<Field> columns,
            @Nullable TypedUnit unit,
            @Nullable DecimalMark decimalMark,
            @Nullable Boolean mayTurn,
            @Nullable ListNames names) {}

    /** The file; the newest come first. */
    record Stored(int format, @Nullable List<Remembered> lists) {}

    private final UserFolder folder;

    public ImportMemory(UserFolder folder) {
        this.folder = folder;
    }

    /** Read again, with whatever is still open filled in from the last list like this one. */
    public Preview recall(Preview read, Destination destination) {
        // An answer about commas held for that file. It must not outvote what this one shows.
        boolean asksAboutCommas =
                read.list().notes().stream().anyMatch(note -> note.topic() == Note.Topic.DECIMAL_MARK);
        return all().filter(known -> isFor(known, destination.target(), read.list()))
                .findFirst()
                .map(known -> new Choices(
                        read.choices().headerRow(),
                        known.columns(),
                        false,
                        known.unit(),
                        asksAboutCommas ? known.decimalMark() : null,
                        known.mayTurn(),
                        read.choices().rows()))
                .filter(recalled -> !recalled.equals(read.choices()))
                .map(recalled -> ListSource.read(read.cells(), recalled, destination, true))
                .orElse(read);
    }

    /** The names that were chosen for the lists like this one. */
    public ListNames namesFor(Target target, CutList list) {
        return all().filter(known -> isFor(known, target, list))
                .flatMap(known -> Stream.ofNullable(known.names()))
                .filter(ImportMemory::isWhole)
                .findFirst()
                .orElse(ListNames.NONE);
    }

    public void remember(Target target, CutList list, Choices choices, ListNames names) {
        // With no headings to tell its kind by, a list's columns say nothing of the next one's.
        Choices kept = list.headerRow() == 0 ? Choices.NONE : choices;
        Remembered now = new Remembered(
                target,
                headings(list),
                kept.columns(),
                kept.unit(),
                kept.decimalMark(),
                kept.mayTurn(),
                names.equals(ListNames.NONE) ? null : names);
        if (Stream.of(now.columns, now.unit, now.decimalMark, now.mayTurn, now.names)
                .allMatch(Objects::isNull)) {
            return;
        }
        try {
            folder.write(
                    FILE,
                    new Stored(
                            FORMAT,
                            Stream.concat(Stream.of(now), all().filter(known -> !isFor(known, target, list)))
                                    .limit(MOST_KINDS)
                                    .toList()));
        } catch (BadInputException e) {
            // The list is in the job all the same, and the next one will only ask again.
            folder.log(e);
        }
    }

    private Stream<Remembered> all() {
        return folder.read(FILE, Stored.class).map(Stored::lists).orElse(List.of()).stream()
                .filter(Objects::nonNull);
    }

    /** The file may have been edited. */
    private static boolean isWhole(ListNames names) {
        return Stream.of(ListNames.Kind.values())
                .map(names::of)
                .allMatch(map -> Objects.nonNull(map) && map.values().stream().allMatch(Objects::nonNull));
    }

    private static boolean isFor(Remembered known, Target target, CutList list) {
        return known.target() == target && headings(list).equals(known.headings());
    }

    private static List<String> headings(CutList list) {
        return list.headings().stream().map(TypedNumber::plain).toList();
    }
}
