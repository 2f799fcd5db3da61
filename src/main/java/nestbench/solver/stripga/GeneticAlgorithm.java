package nestbench.solver.stripga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.job.StripGaSettings;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.search.Workers;

/** Section 2.4: searches for the order in which strips fill the fewest sheets, and leave the most of the last. */
final class GeneticAlgorithm {
    /** An order of strips, and what it comes to when sheets are filled in that order. */
    record Individual(int[] order, int sheets, double fitness, double areaOnLastSheet) {}

    private final List<Strip> strips;
    private final long[] thickness;
    private final long sheetLength;
    private final double sheetArea;
    private final StripGaSettings settings;

    /** Each entry of {@code strips} is one strip, whatever its count. */
    GeneticAlgorithm(List<Strip> strips, long sheetLength, double sheetArea, StripGaSettings settings) {
        this.strips = strips;
        this.sheetLength = sheetLength;
        this.sheetArea = sheetArea;
        this.settings = settings;
        thickness = strips.stream().mapToLong(Strip::thickness).toArray();
    }

    /** The fittest of all the runs, which share the threads. A run that the termination cuts short still counts. */
    Individual bestOfRuns(Search search) {
        SplittableRandom seeds = new SplittableRandom(search.seed());
        long[] runSeeds = seeds.longs(settings.runs()).toArray();
        AtomicReferenceArray<Individual> results = new AtomicReferenceArray<>(runSeeds.length);
        AtomicInteger nextRun = new AtomicInteger();
        Workers.Worker runner = () -> {
            int run = nextRun.getAndIncrement();
            if (run < runSeeds.length) {
                results.set(run, run(new SplittableRandom(runSeeds[run]), search.termination()));
            }
            return run < runSeeds.length;
        };
        Workers.run(Collections.nCopies(search.threads(), runner), search.termination());
        return IntStream.range(0, runSeeds.length)
                .mapToObj(results::get)
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(Individual::fitness))
                .orElseGet(() -> decode(IntStream.range(0, strips.size()).toArray()));
    }

    /** Fills sheets in the given order. Fitness is 100 / (N − 1 + the used share of the last sheet's length). */
    Individual decode(int[] order) {
        int sheets = 1;
        int firstOnLast = 0;
        long used = 0;
        for (int place = 0; place < order.length; place++) {
            used += thickness[order[place]];
            if (used > sheetLength) {
                sheets++;
                firstOnLast = place;
                used = thickness[order[place]];
            }
        }
        double areaOnLast = 0;
        for (int place = firstOnLast; place < order.length; place++) {
            areaOnLast += strips.get(order[place]).area();
        }
        return new Individual(order, sheets, 100 / (sheets - 1 + (double) used / sheetLength), areaOnLast);
    }

    /** The strips on each sheet. */
    List<List<Strip>> sheetsOf(Individual individual) {
        List<List<Strip>> sheets = new ArrayList<>();
        long room = 0;
        for (int strip : individual.order()) {
            if (thickness[strip] > room) {
                sheets.add(new ArrayList<>());
                room = sheetLength;
            }
            sheets.get(sheets.size() - 1).add(strips.get(strip));
            room -= thickness[strip];
        }
        return sheets;
    }

    private Individual run(SplittableRandom random, Termination termination) {
        List<Individual> population = Stream.generate(() -> decode(Permutations.shuffled(strips.size(), random)))
                .limit(settings.population())
                .toList();
        double areaBound = Math.ceil(strips.stream().mapToDouble(Strip::area).sum() / sheetArea - 1e-9);
        Individual elite = fittest(population);
        for (int generation = 0; generation < settings.generations() && !termination.isOver(); generation++) {
            if (elite.sheets() <= areaBound
                    && elite.areaOnLastSheet() > settings.remnantThreshold().doubleValue() * sheetArea) {
                break;
            }
            population = breed(population, elite, random);
            elite = fittest(population);
            termination.spend(1);
        }
        return elite;
    }

    private List<Individual> breed(List<Individual> parents, Individual elite, SplittableRandom random) {
        double[] wheel = parents.stream().mapToDouble(Individual::fitness).toArray();
        for (int index = 1; index < wheel.length; index++) {
            wheel[index] += wheel[index - 1];
        }
        List<Individual> children = new ArrayList<>(List.of(elite));
        while (children.size() < parents.size()) {
            int[] child = parents.get(roulette(wheel, random)).order();
            if (random.nextDouble() < settings.crossover().doubleValue()) {
                int[] points = twoPoints(random);
                child = Permutations.partiallyMatched(
                        child, parents.get(roulette(wheel, random)).order(), points[0], points[1]);
            }
            if (random.nextDouble() < settings.mutation().doubleValue()) {
                int[] points = twoPoints(random);
                child = Permutations.inverted(child, points[0], points[1]);
            }
            children.add(decode(child));
        }
        return children;
    }

    private int[] twoPoints(SplittableRandom random) {
        int one = random.nextInt(strips.size() + 1);
        int other = random.nextInt(strips.size() + 1);
        return new int[] {Math.min(one, other), Math.max(one, other)};
    }

    private static int roulette(double[] wheel, SplittableRandom random) {
        int found = Arrays.binarySearch(wheel, random.nextDouble() * wheel[wheel.length - 1]);
        return found >= 0 ? found : ~found;
    }

    private static Individual fittest(List<Individual> population) {
        return Collections.max(population, Comparator.comparingDouble(Individual::fitness));
    }
}
