package nestbench.drawing.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.drawing.surface.Colour;
import nestbench.model.job.Job;

/** What the tints of a drawing's parts tell apart. */
public enum Tinting {
    ITEM,
    ORDER;

    /** One for each of the job's items, by its row. */
    List<Colour> tintsFor(Job job) {
        Map<String, Colour> ofOrders = this == ORDER ? ofOrders(job) : Map.of();
        return IntStream.range(0, job.items().size())
                .mapToObj(row -> this == ITEM
                        ? Colour.ofItem(row)
                        : ofOrders.getOrDefault(job.items().get(row).order(), Colour.PAPER))
                .toList();
    }

    /** In the job's order. */
    public static Map<String, Colour> ofOrders(Job job) {
        Map<String, Colour> tints = new LinkedHashMap<>();
        job.orders().forEach(order -> tints.put(order, Colour.tint(tints.size())));
        return tints;
    }
}
