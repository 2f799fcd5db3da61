package nestbench;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Bands;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Finish;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Match;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;
import nestbench.model.job.StripGaSettings;
import nestbench.model.rules.Charge;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.RemnantPolicy;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;
import nestbench.model.rules.Trimming;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Draws small jobs over all the rules, with sizes that often just fit or just miss. */
public final class RandomJobs {
    private final SplittableRandom random;
    private final long grain;

    private RandomJobs(long seed) {
        random = new SplittableRandom(seed);
        grain = pick(Lengths.ONE * 5, Lengths.ONE, Lengths.ONE / 10, Lengths.ONE / 64, 1L);
    }

    /** Rectangles only. */
    public static Arbitrary<Job> jobs() {
        return Arbitraries.longs().withoutEdgeCases().map(seed -> new RandomJobs(seed).job(0));
    }

    /** Each item is a circle with the given chance. */
    public static Arbitrary<Job> jobs(double circleShare) {
        return Arbitraries.longs().withoutEdgeCases().map(seed -> new RandomJobs(seed).job(circleShare));
    }

    /** Orders of rectangles with a saw, which has a rate if the sheets have prices. */
    public static Arbitrary<Job> jobsWithASaw() {
        return Arbitraries.longs()
                .withoutEdgeCases()
                .map(seed -> new RandomJobs(seed).withASaw())
                .filter(job -> job.goal() == Goal.ORDER);
    }

    /** Orders of rectangles in which each rule of a machine is in force by chance, as is a saw. */
    public static Arbitrary<Job> jobsWithMachineRules() {
        return Arbitraries.longs()
                .withoutEdgeCases()
                .map(seed -> new RandomJobs(seed).withMachineRules())
                .filter(job -> job.goal() == Goal.ORDER);
    }

    /** Orders with bands, allowances, grain, extras and matches, half of them under a machine's rules too. */
    public static Arbitrary<Job> jobsWithFinishes() {
        return Arbitraries.longs()
                .withoutEdgeCases()
                .map(seed -> new RandomJobs(seed).withFinishes())
                .filter(job -> job.goal() == Goal.ORDER && JobFaults.of(job).isEmpty());
    }

    private Job withFinishes() {
        Job job = pick(1, 2, 3, 4) > 2 ? withMachineRules() : random.nextInt(4) == 0 ? withASaw() : job(0);
        Rules rules = job.rules().withAllowance(pick(0L, length(0, 2)));
        if (random.nextInt(3) == 0) {
            rules = rules.withMachine(Machine.ANY.withTrimming(pick(Trimming.values())));
        }
        long commonSide = length(15, 40);
        List<Item> items = job.items().stream()
                .map(item -> item.withExtra(pick(0, 0, 1, 30))
                        .withRack(pick("", "", item.rack()))
                        .withFinish(new Finish(
                                pick(
                                        item.finish().size(),
                                        size(10, 40),
                                        new Size(length(10, 40), commonSide),
                                        new Size(commonSide, length(10, 40))),
                                pick(null, true, false),
                                item.bands(),
                                pick(null, null, length(0, 2)))))
                .toList();
        return job.withRules(rules)
                .withItems(items)
                .withCatalogue(new Catalogue(
                        List.of(new Material(pick("", "Oak"), null, random.nextBoolean(), ExtraFields.NONE)),
                        List.of(new Band("ABS", length(0, 3), length(0, 1), length(0, 9), price(), ExtraFields.NONE))))
                .withMatches(rows(0, 2, row -> match("" + row, items)));
    }

    private Match match(String id, List<Item> items) {
        String material = pick(items).material();
        List<Item> alike =
                items.stream().filter(item -> item.material().equals(material)).toList();
        Item first = pick(alike);
        return new Match(
                id,
                rows(2, 3, row -> pick(first, first, pick(alike)).id()),
                pick(Match.Along.LENGTH, Match.Along.LENGTH, Match.Along.WIDTH),
                pick(1, 1, 2, 4),
                ExtraFields.NONE);
    }

    private Job withMachineRules() {
        Job job = random.nextInt(4) == 0 ? withASaw() : job(0);
        Machine machine = new Machine(
                pick(Trimming.values()),
                stripLimits(),
                stripLimits(),
                pick(0L, length(0, 12)),
                random.nextBoolean(),
                pick(StockOrder.ANY, StockOrder.ANY, StockOrder.LISTED),
                pick(Charge.SHEETS, Charge.SHEETS, Charge.LENGTH));
        List<String> racks = pick(List.of(""), List.of(""), List.of("A"), List.of("", "A", "B", "架"));
        boolean flawed = random.nextBoolean();
        Job ruled = job.withRules(job.rules().withMachine(machine))
                .withRows(
                        job.sheets().stream()
                                .map(sheet -> flawed ? withDefects(sheet) : sheet)
                                .toList(),
                        job.remnants().stream()
                                .map(remnant -> flawed ? withDefects(remnant) : remnant)
                                .toList(),
                        job.items().stream()
                                .map(item -> item.withRack(pick(racks)))
                                .toList());
        Saw saw = job.rules().saw();
        boolean singly = MachineRule.RACKS.isUsedBy(ruled) || MachineRule.STOCK_ORDER.isUsedBy(ruled);
        return saw != null && singly
                ? ruled.withRules(ruled.rules().withSaw(new Saw(1, saw.load(), saw.cut(), saw.turn(), saw.rate())))
                : ruled;
    }

    private StripLimits stripLimits() {
        return new StripLimits(
                pick(0L, 0L, length(5, 35)), pick(StripLimits.UNLIMITED, StripLimits.UNLIMITED, length(40, 120)));
    }

    private Stock withDefects(Stock stock) {
        return stock.withDefects(rows(
                0,
                4,
                row -> new Rect(
                        random.nextLong(stock.size().length()) / grain * grain,
                        random.nextLong(stock.size().width()) / grain * grain,
                        length(5, 12),
                        length(5, 12))));
    }

    private Job withASaw() {
        Job job = job(0);
        boolean priced = job.sheets().get(0).cost() != null;
        return job.withRules(job.rules()
                .withSaw(new Saw(random.nextInt(1, 7), price(), price(), price(), priced ? price() : BigDecimal.ZERO)));
    }

    private Job job(double circleShare) {
        List<String> materials = pick(List.of(""), List.of(""), List.of("Oak", "钢"));
        boolean priced = random.nextBoolean();
        Rules rules = new Rules(
                pick(0L, length(0, 4)),
                pick(Trim.NONE, trim()),
                pick(null, null, 2, 3, 4),
                pick(FirstCut.values()),
                pick(0L, length(0, 3)),
                random.nextInt(1, 5),
                pick(null, size(5, 30)),
                pick(RemnantPolicy.values()),
                null,
                Machine.ANY,
                0);
        return new Job(
                "Random",
                pick(Unit.values()),
                pick(Goal.ORDER, Goal.ORDER, Goal.ORDER, Goal.FILL),
                rules,
                pick(
                        StripGaSettings.PAPER,
                        new StripGaSettings(new BigDecimal("0.85"), 6, 10, new BigDecimal("0.5"), BigDecimal.ONE, 2)),
                rows(
                        1,
                        3,
                        row -> new Stock(
                                Stock.Kind.SHEET,
                                "S" + row,
                                pick(materials),
                                size(60, 140),
                                pick(null, null, random.nextInt(4)),
                                priced ? price() : null,
                                pick(null, null, trim()),
                                "",
                                null,
                                List.of(),
                                ExtraFields.NONE)),
                rows(
                        0,
                        3,
                        row -> new Stock(
                                Stock.Kind.REMNANT,
                                "R" + row,
                                pick(materials),
                                size(15, 120),
                                pick(null, random.nextInt(3)),
                                pick(null, null, price()),
                                pick(null, null, trim()),
                                pick("", "Rack 3"),
                                null,
                                List.of(),
                                ExtraFields.NONE)),
                rows(1, 7, row -> item("" + row, materials, circleShare)),
                ExtraFields.NONE);
    }

    private Item item(String id, List<String> materials, double circleShare) {
        String name = pick("", "Side", "=1+1 \"q\" 侧板");
        String material = pick(materials);
        Shape shape = random.nextDouble() < circleShare ? new Circle(length(8, 50)) : size(10, pick(40, 70, 130));
        Integer quantity = pick(null, random.nextInt(6), random.nextInt(1, 40));
        Boolean rotate = random.nextInt(3) > 0 ? null : Boolean.FALSE;
        BigDecimal value = pick(null, price());
        return Item.of(
                id,
                name,
                material,
                new Finish(shape, rotate, pick(Bands.NONE, new Bands("ABS", "", "", "Oak")), null),
                quantity,
                value,
                "",
                "",
                0,
                ExtraFields.NONE);
    }

    private <T> List<T> rows(int least, int most, IntFunction<T> row) {
        return IntStream.rangeClosed(1, random.nextInt(least, most + 1))
                .mapToObj(row)
                .toList();
    }

    private long length(int least, int most) {
        return random.nextLong(least * Lengths.ONE, most * Lengths.ONE) / grain * grain;
    }

    private Size size(int least, int most) {
        return new Size(length(least, most), length(least, most));
    }

    private Trim trim() {
        return new Trim(length(0, 6), length(0, 6), length(0, 6), length(0, 6));
    }

    private BigDecimal price() {
        return new BigDecimal(
                Numbers.plain(BigDecimal.valueOf(pick(0, 1000, random.nextInt(1, 9000), random.nextInt(1, 9000)), 2)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
