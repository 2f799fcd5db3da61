package nestbench.io.ptx.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.ExtraFields;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Size;
import nestbench.model.job.Band;
import nestbench.model.job.Bands;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;

/** A file gives each part's two sizes. A job gives only the finished one, with the bands and allowances from which the other follows. */
final class FinishedSizes {
    /** The two edges that take from one side of a part, and how much longer that side is cut than it is finished. */
    private record Side(List<String> bands, long growth) {}

    private FinishedSizes() {}

    /** The job with these finished sizes, an item each, if one thickness for each band accounts for all its sizes to cut. */
    static Optional<Job> putOn(Job asCut, List<Size> finished) {
        List<Item> items = asCut.items();
        List<List<Side>> sides = IntStream.range(0, items.size())
                .mapToObj(row -> sidesOf(items.get(row), finished.get(row)))
                .toList();
        long usual = sides.stream()
                .flatMap(both -> allowanceOf(both).stream())
                .findFirst()
                .orElse(0L);
        List<Long> allowances =
                sides.stream().map(both -> allowanceOf(both).orElse(usual)).toList();
        Map<String, Long> growths = new LinkedHashMap<>();
        // The second round solves the sides with two different bands.
        for (int round = 0; round < 2; round++) {
            for (int row = 0; row < items.size(); row++) {
                for (Side side : sides.get(row)) {
                    learn(side, allowances.get(row), growths);
                }
            }
        }
        List<Band> bands = growths.entrySet().stream()
                .filter(band -> band.getValue() != 0)
                .map(band -> new Band(
                        band.getKey(),
                        Math.max(0, -band.getValue()),
                        Math.max(0, band.getValue()),
                        0,
                        null,
                        ExtraFields.NONE))
                .toList();
        Job job = asCut.withRules(asCut.rules().withAllowance(usual))
                .withCatalogue(new Catalogue(asCut.catalogue().materials(), bands))
                .withItems(IntStream.range(0, items.size())
                        .mapToObj(row -> {
                            Finish finish = items.get(row).finish();
                            Long own = allowances.get(row) == usual ? null : allowances.get(row);
                            return items.get(row)
                                    .withFinish(new Finish(finished.get(row), finish.rotate(), finish.bands(), own));
                        })
                        .toList());
        return Optional.of(job)
                .filter(made -> IntStream.range(0, items.size())
                                .allMatch(row -> made.items()
                                        .get(row)
                                        .shape()
                                        .equals(items.get(row).shape()))
                        && JobFaults.of(made).isEmpty());
    }

    private static List<Side> sidesOf(Item item, Size finished) {
        Size cut = (Size) item.shape();
        Bands bands = item.bands();
        return List.of(
                new Side(named(bands.width1(), bands.width2()), cut.length() - finished.length()),
                new Side(named(bands.length1(), bands.length2()), cut.width() - finished.width()));
    }

    private static List<String> named(String one, String other) {
        return Stream.of(one, other).filter(band -> !band.isEmpty()).toList();
    }

    private static Optional<Long> allowanceOf(List<Side> sides) {
        return sides.stream()
                .filter(side -> side.bands.isEmpty())
                .map(side -> side.growth / 2)
                .findFirst();
    }

    private static void learn(Side side, long allowance, Map<String, Long> growths) {
        List<String> unknown =
                side.bands.stream().filter(band -> !growths.containsKey(band)).toList();
        if (Set.copyOf(unknown).size() == 1) {
            long known = side.bands.stream()
                    .mapToLong(band -> growths.getOrDefault(band, 0L))
                    .sum();
            growths.put(unknown.get(0), (side.growth - 2 * allowance - known) / unknown.size());
        }
    }
}
