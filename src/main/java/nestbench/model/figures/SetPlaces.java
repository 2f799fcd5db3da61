package nestbench.model.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;

/** Numbers the matched sets of a sound plan in the order of cutting, so that the parts of one can be kept together. */
public final class SetPlaces {
    /**
     * Where a part stands in its set.
     *
     * @param set counted from 1 among its match's, as the part is among the set's
     */
    public record Place(Match match, long set, int part) {}

    private final List<Layout> layouts;
    private final Map<String, Match> matches;

    /** For each layout, the parts of each match that are cut before it. */
    private final List<Map<String, Long>> before = new ArrayList<>();

    public SetPlaces(Job job, List<Layout> layouts) {
        this.layouts = layouts;
        matches = job.matches().stream().collect(Collectors.toMap(Match::id, Function.identity()));
        Map<String, Long> soFar = new HashMap<>();
        for (Layout layout : matches.isEmpty() ? List.<Layout>of() : layouts) {
            Map<String, Long> own = new HashMap<>();
            partsByMatch(layout).forEach((match, parts) -> {
                own.put(match, soFar.getOrDefault(match, 0L));
                soFar.merge(match, (long) parts.size() * layout.count(), Long::sum);
            });
            before.add(own);
        }
    }

    /** Both indexes start at 0. */
    public Map<Part, Place> onSheet(int layoutIndex, int sheet) {
        Map<Part, Place> places = new LinkedHashMap<>();
        partsByMatch(layouts.get(layoutIndex)).forEach((id, parts) -> {
            Match match = requireNonNull(matches.get(id));
            long number = before.get(layoutIndex).getOrDefault(id, 0L) + (long) sheet * parts.size();
            for (Part part : parts) {
                places.put(
                        part,
                        new Place(
                                match,
                                number / match.items().size() + 1,
                                (int) (number % match.items().size()) + 1));
                number++;
            }
        });
        return places;
    }

    private static Map<String, List<Part>> partsByMatch(Layout layout) {
        return layout.parts().stream()
                .filter(part -> !part.match().isEmpty())
                .collect(Collectors.groupingBy(Part::match, LinkedHashMap::new, Collectors.toList()));
    }

    /** How many sets of each match these sound layouts yield, by its id. */
    public static Map<String, Long> setsCut(List<Match> matches, List<Layout> layouts) {
        Map<String, Long> parts = new HashMap<>();
        for (Layout layout : matches.isEmpty() ? List.<Layout>of() : layouts) {
            layout.parts().forEach(part -> parts.merge(part.match(), (long) layout.count(), Long::sum));
        }
        return matches.stream()
                .collect(Collectors.toMap(
                        Match::id,
                        match -> parts.getOrDefault(match.id(), 0L)
                                / match.items().size()));
    }
}
