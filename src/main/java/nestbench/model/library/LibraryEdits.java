package nestbench.model.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.model.job.Band;

/** What one planner changed in a library, to be laid over whatever others have changed meanwhile. */
public final class LibraryEdits {
    private final Library before;
    private final Library after;

    private LibraryEdits(Library before, Library after) {
        this.before = before;
        this.after = after;
    }

    public static LibraryEdits between(Library before, Library after) {
        return new LibraryEdits(before.in(after.unit()), after);
    }

    /** Where both changed one entry, these edits win. */
    public Library appliedTo(Library held) {
        Library current = held.in(after.unit());
        return new Library(
                after.unit(),
                merged(current, Library::materials, LibraryMaterial::name),
                merged(current, Library::bands, Band::id),
                merged(current, Library::machines, NamedMachine::name),
                after.shop().equals(before.shop()) ? current.shop() : after.shop());
    }

    private <T> List<T> merged(Library current, Function<Library, List<T>> entriesOf, Function<T, String> nameOf) {
        Function<Library, Map<String, T>> byName = library -> entriesOf.apply(library).stream()
                .collect(Collectors.toMap(
                        entry -> Library.key(nameOf.apply(entry)),
                        Function.identity(),
                        (one, other) -> other,
                        LinkedHashMap::new));
        Map<String, T> old = byName.apply(before);
        Map<String, T> others = byName.apply(current);
        Map<String, T> merged = new LinkedHashMap<>();
        byName.apply(after)
                .forEach((name, entry) -> Optional.ofNullable(entry.equals(old.get(name)) ? others.get(name) : entry)
                        .ifPresent(kept -> merged.put(name, kept)));
        others.forEach((name, entry) -> {
            if (!old.containsKey(name)) {
                merged.putIfAbsent(name, entry);
            }
        });
        return List.copyOf(merged.values());
    }
}
