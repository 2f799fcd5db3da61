package nestbench.solver.stripga;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.cutting.CutTree;
import nestbench.model.plan.Zone;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import nestbench.solver.stripga.StripMaker.Reading;
import org.jspecify.annotations.Nullable;

/** Lays what a partial solution lacks on one supply, as sheets of strips. */
final class StripSheets {
    /** With more strips than this, the genetic algorithm orders only those of the last sheets. */
    private static final int MOST_STRIPS_TO_ORDER = 2_000;

    private static final int MOST_DEMANDS_FOR_EVERY_READING = 500;

    private final Problem problem;
    private final int supply;
    private final long sheetLength;

    StripSheets(Problem problem, int supply) {
        this.problem = problem;
        this.supply = supply;
        sheetLength = problem.supply(supply).along(StripMaker.alongIn(problem));
    }

    /**
     * All the parts that fit, on however many sheets that takes.
     *
     * @param search null to leave the strips in their first order, thickest first
     */
    Solution all(int[] wanted, @Nullable Search search) {
        Map<List<Strip>, Integer> sheets = firstFit(strips(wanted));
        if (search != null) {
            reorderLastSheets(sheets, search);
        }
        Map<Pattern, Integer> counts = new LinkedHashMap<>();
        sheets.forEach((strips, count) -> counts.merge(pattern(strips), count, Integer::sum));
        return new Solution(problem, counts);
    }

    /** As many of the parts as go on one piece, or null if none does. */
    @Nullable
    Pattern one(int[] wanted) {
        return readings(wanted)
                .map(reading -> {
                    StripMaker maker = new StripMaker(problem, problem.supply(supply), wanted.clone(), reading);
                    List<Strip> strips = new ArrayList<>();
                    long room = sheetLength;
                    for (Strip strip = maker.next(room, room); strip != null; strip = maker.next(room, room)) {
                        strips.addAll(Collections.nCopies(strip.count(), strip));
                        room -= strip.count() * strip.thickness();
                    }
                    return strips;
                })
                .filter(strips -> !strips.isEmpty())
                .map(this::pattern)
                .max(Comparator.comparing(Pattern::gain))
                .orElse(null);
    }

    private List<Strip> strips(int[] wanted) {
        return readings(wanted)
                .map(reading ->
                        new StripMaker(problem, problem.supply(supply), wanted.clone(), reading).all(sheetLength))
                .min(Comparator.comparingDouble(strips -> strips.stream()
                        .mapToDouble(strip -> (double) strip.thickness() * strip.count())
                        .sum()))
                .orElseThrow();
    }

    private static Stream<Reading> readings(int[] wanted) {
        return Arrays.stream(wanted).filter(count -> count > 0).count() <= MOST_DEMANDS_FOR_EVERY_READING
                ? Reading.ALL.stream()
                : Reading.ALL.stream().limit(1);
    }

    /** Fills each sheet with the thickest strips that go, and repeats it while the strips last. */
    private Map<List<Strip>, Integer> firstFit(List<Strip> strips) {
        int[] left = strips.stream().mapToInt(Strip::count).toArray();
        NavigableMap<Long, Deque<Integer>> byThickness = new TreeMap<>();
        IntStream.range(0, left.length)
                .forEach(index -> byThickness
                        .computeIfAbsent(strips.get(index).thickness(), key -> new ArrayDeque<>())
                        .add(index));
        Map<List<Strip>, Integer> sheets = new LinkedHashMap<>();
        while (!byThickness.isEmpty()) {
            Map<Integer, Integer> chosen = new LinkedHashMap<>();
            long room = sheetLength;
            for (var shelf = byThickness.floorEntry(room); shelf != null; shelf = byThickness.floorEntry(room)) {
                int index = shelf.getValue().getFirst();
                int copies = (int) Math.min(left[index], room / shelf.getKey());
                chosen.put(index, copies);
                room -= copies * shelf.getKey();
                use(index, copies, left, shelf.getKey(), byThickness);
            }
            int repeats = chosen.entrySet().stream()
                    .mapToInt(entry -> left[entry.getKey()] / entry.getValue())
                    .min()
                    .orElseThrow();
            if (repeats > 0) {
                chosen.forEach((index, copies) ->
                        use(index, repeats * copies, left, strips.get(index).thickness(), byThickness));
            }
            sheets.merge(
                    chosen.entrySet().stream()
                            .flatMap(
                                    entry -> Collections.nCopies(entry.getValue(), strips.get(entry.getKey())).stream())
                            .toList(),
                    1 + repeats,
                    Integer::sum);
        }
        return sheets;
    }

    private static void use(int index, int copies, int[] left, long thickness, Map<Long, Deque<Integer>> byThickness) {
        left[index] -= copies;
        if (left[index] == 0) {
            byThickness.computeIfPresent(
                    thickness, (key, shelf) -> shelf.remove(index) && shelf.isEmpty() ? null : shelf);
        }
    }

    private void reorderLastSheets(Map<List<Strip>, Integer> sheets, Search search) {
        List<List<Strip>> lastFirst = new ArrayList<>(sheets.keySet());
        Collections.reverse(lastFirst);
        List<Strip> loose = new ArrayList<>();
        for (List<Strip> sheet : lastFirst) {
            while (sheets.containsKey(sheet) && loose.size() + sheet.size() <= MOST_STRIPS_TO_ORDER) {
                loose.addAll(sheet);
                sheets.computeIfPresent(sheet, (key, count) -> count > 1 ? count - 1 : null);
            }
        }
        if (!loose.isEmpty()) {
            GeneticAlgorithm algorithm = new GeneticAlgorithm(
                    loose,
                    sheetLength,
                    problem.supply(supply).stock().size().area().doubleValue(),
                    problem.stripGa());
            algorithm.sheetsOf(algorithm.bestOfRuns(search)).forEach(sheet -> sheets.merge(sheet, 1, Integer::sum));
        }
    }

    /** A sheet's strips may lie in any order, so like ones are put together. */
    private Pattern pattern(List<Strip> strips) {
        Map<Strip, Long> copies = strips.stream()
                .sorted(Comparator.comparingLong(strip -> -strip.thickness()))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        List<CutTree> trees = copies.entrySet().stream()
                .flatMap(entry ->
                        Collections.nCopies(
                                entry.getValue().intValue(),
                                entry.getKey().tree().as(Zone.Role.STRIP))
                                .stream())
                .toList();
        return new Pattern(problem, supply, new CutTree.Split(StripMaker.alongIn(problem), trees));
    }
}
