package nestbench.model.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.model.job.Item;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;

/** Numbers a sound plan's parts on their racks, in the order in which they come off. */
public final class RackOrder {
    /**
     * A part and its place on its item's rack. Both counts are 0 if the item has no rack.
     *
     * @param number from 1
     * @param total of the parts that the plan puts on that rack
     */
    public record Place(Part part, Item item, long number, long total) {}

    private record Rack(String material, String name) {
        static Rack of(Item item) {
            return new Rack(item.material(), item.rack());
        }
    }

    /** What a layout finds on a rack, and what each of its sheets adds. */
    private record Load(long before, long perSheet) {}

    private final Plan plan;
    private final Map<String, Item> items;
    private final Map<String, Stock> stock;
    private final boolean hasRacks;
    private final List<Map<Rack, Load>> loads = new ArrayList<>();
    private final Map<Rack, Long> totals = new HashMap<>();

    public RackOrder(Plan plan) {
        this.plan = plan;
        items = plan.job().itemsById();
        stock = plan.job().stockById();
        hasRacks = MachineRule.RACKS.isUsedBy(plan.job());
        if (hasRacks) {
            plan.layouts().forEach(this::load);
        }
    }

    public boolean hasRacks() {
        return hasRacks;
    }

    /** One sheet's parts as they come off; in a job without racks, as the layout lists them. Both indexes start at 0. */
    public List<Place> onSheet(int layoutIndex, int sheet) {
        Layout layout = plan.layouts().get(layoutIndex);
        List<Part> parts = hasRacks
                ? layout.comingOff(
                        requireNonNull(stock.get(layout.stock())), plan.job().rules())
                : layout.parts();
        Map<Rack, Long> soFar = new HashMap<>();
        List<Place> places = new ArrayList<>();
        for (Part part : parts) {
            Item item = itemOf(part);
            if (item.hasRack()) {
                Rack rack = Rack.of(item);
                Load load = requireNonNull(loads.get(layoutIndex).get(rack));
                long number = load.before() + sheet * load.perSheet() + soFar.merge(rack, 1L, Long::sum);
                places.add(new Place(part, item, number, requireNonNull(totals.get(rack))));
            } else {
                places.add(new Place(part, item, 0, 0));
            }
        }
        return places;
    }

    private void load(Layout layout) {
        Map<Rack, Load> onRacks = new HashMap<>();
        layout.parts().stream()
                .map(this::itemOf)
                .filter(Item::hasRack)
                .collect(Collectors.groupingBy(Rack::of, Collectors.counting()))
                .forEach((rack, perSheet) -> {
                    onRacks.put(rack, new Load(totals.getOrDefault(rack, 0L), perSheet));
                    totals.merge(rack, perSheet * layout.count(), Long::sum);
                });
        loads.add(onRacks);
    }

    private Item itemOf(Part part) {
        return requireNonNull(items.get(part.item()));
    }
}
