package nestbench.service.lists;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.MaterialNames;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;

/** The shop's own names for a customer's materials and bands. Each map is from the list's spelling, which is matched loosely. */
public record ListNames(Map<String, String> materials, Map<String, String> bands) {
    public static final ListNames NONE = new ListNames(Map.of(), Map.of());

    public enum Kind {
        MATERIAL,
        BAND
    }

    /**
     * One of a list's names.
     *
     * @param ours what it becomes; empty text if it stays as it is, unknown to the shop
     * @param choices the shop's names of this kind
     */
    public record Name(Kind kind, String theirs, String ours, List<String> choices) {}

    /** Empty text for ours keeps theirs. */
    public ListNames with(Kind kind, String theirs, String ours) {
        Map<String, String> changed = new LinkedHashMap<>(of(kind));
        changed.keySet().removeIf(known -> MaterialNames.key(known).equals(MaterialNames.key(theirs)));
        changed.put(theirs, ours);
        return kind == Kind.MATERIAL ? new ListNames(changed, bands) : new ListNames(materials, changed);
    }

    /**
     * The materials and then the bands of a list. One that has no entry here takes the name that the shop has for it, however spelt.
     *
     * @param shops the names that the job and the library have, of each kind
     */
    public List<Name> in(Job list, Function<Kind, List<String>> shops, Library library) {
        return Stream.of(Kind.values())
                .flatMap(kind -> {
                    List<String> choices = shops.apply(kind);
                    Map<String, String> byKey = new HashMap<>();
                    choices.forEach(name -> byKey.putIfAbsent(MaterialNames.key(name), name));
                    Set<String> spellings = Set.copyOf(choices);
                    Map<String, String> chosen = new HashMap<>();
                    // The library may have lost a name since it was chosen.
                    of(kind).forEach((theirs, ours) -> {
                        if (ours.isEmpty() || spellings.contains(ours)) {
                            chosen.put(MaterialNames.key(theirs), ours);
                        }
                    });
                    return namesIn(list, kind).map(theirs -> {
                        String key = MaterialNames.key(theirs);
                        String ours = Optional.ofNullable(chosen.get(key))
                                .or(() -> Optional.of(theirs).filter(spellings::contains))
                                .or(() -> Optional.ofNullable(byKey.get(key)))
                                .or(() -> kind == Kind.MATERIAL
                                        ? library.material(theirs).map(LibraryMaterial::name)
                                        : Optional.empty())
                                .orElse("");
                        return new Name(kind, theirs, ours, choices);
                    });
                })
                .toList();
    }

    /** Those of their names that a list does not have. */
    public Stream<String> lackingIn(Job list) {
        return Stream.of(Kind.values()).flatMap(kind -> {
            Set<String> keys = namesIn(list, kind).map(MaterialNames::key).collect(Collectors.toSet());
            return of(kind).keySet().stream().filter(name -> !keys.contains(MaterialNames.key(name)));
        });
    }

    /** The list with each of these names changed to ours. */
    public static Job renamed(Job list, List<Name> names) {
        Map<Kind, Map<String, String>> changes = names.stream()
                .filter(name -> !name.ours.isEmpty() && !name.ours.equals(name.theirs))
                .collect(Collectors.groupingBy(Name::kind, Collectors.toMap(Name::theirs, Name::ours)));
        if (changes.isEmpty()) {
            return list;
        }
        Map<String, String> materials = changes.getOrDefault(Kind.MATERIAL, Map.of());
        Map<String, String> bands = changes.getOrDefault(Kind.BAND, Map.of());
        return list.withStock(list.stock().stream()
                        .map(stock -> stock.withMaterial(materials.getOrDefault(stock.material(), stock.material())))
                        .toList())
                .withItems(list.items().stream()
                        .map(item -> item.withMaterial(materials.getOrDefault(item.material(), item.material()))
                                .withFinish(item.finish()
                                        .withBands(item.bands().renamed(band -> bands.getOrDefault(band, band)))))
                        .toList());
    }

    /** In the order of their first rows. */
    public static Stream<String> namesIn(Job job, Kind kind) {
        return (kind == Kind.MATERIAL
                        ? Stream.concat(
                                job.stock().stream().map(Stock::material),
                                job.items().stream().map(Item::material))
                        : job.items().stream().flatMap(item -> item.bands().all().stream()))
                .filter(name -> !name.isEmpty())
                .distinct();
    }

    public Map<String, String> of(Kind kind) {
        return kind == Kind.MATERIAL ? materials : bands;
    }
}
