package nestbench.model.job;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Axis;

/**
 * Sets of parts whose grain runs on. Those of one set lie in this order, unturned, one kerf apart and flush at the low edge.
 *
 * @param items an id for each part of a set; the parts come out of their items' quantities
 * @param quantity how many sets
 */
public record Match(String id, List<String> items, Along along, int quantity, ExtraFields extras) {
    /** Which way the parts follow each other. */
    public enum Along {
        LENGTH,
        WIDTH
    }

    public Match {
        items = List.copyOf(items);
    }

    public Axis axis() {
        return along == Along.LENGTH ? Axis.X : Axis.Y;
    }

    public Match withQuantity(int newQuantity) {
        return new Match(id, items, along, newQuantity, extras);
    }

    public List<Item> members(Map<String, Item> itemsById) {
        return items.stream().map(item -> requireNonNull(itemsById.get(item))).toList();
    }

    /** How many parts of each item these matches take. */
    public static Map<String, Integer> partsIn(List<Match> matches) {
        Map<String, Integer> parts = new HashMap<>();
        matches.forEach(match -> match.items.forEach(item -> parts.merge(item, match.quantity, Integer::sum)));
        return parts;
    }
}
