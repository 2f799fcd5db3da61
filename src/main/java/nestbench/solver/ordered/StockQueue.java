package nestbench.solver.ordered;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import nestbench.model.geometry.Size;
import nestbench.model.job.MachineRule;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import org.jspecify.annotations.Nullable;

/**
 * The order in which one search takes stock. It chooses freely among the supplies of a group, and goes on to the next group
 * when those are used up or take none of the parts in hand.
 */
final class StockQueue {
    private static final int MOST_CHOICES = 5;

    /** @param mustBeUsedUp whether it lies in a listed pile */
    private record Group(List<Integer> supplies, boolean mustBeUsedUp) {}

    private final OrderedProblem problem;
    private final int[] spare;
    private final double usualPrice;
    private final List<Group> groups = new ArrayList<>();

    /**
     * @param spare the pieces of each supply that are on hand
     * @param wanted the supplies to take, where the rules leave a choice; the others are taken only when these will not do
     */
    StockQueue(OrderedProblem problem, int[] spare, IntPredicate wanted) {
        this.problem = problem;
        this.spare = spare;
        Problem plain = problem.plain;
        Comparator<Supply> cheapestFirst = Comparator.comparingDouble(StockQueue::priceOfArea)
                .thenComparingInt(supply -> supply.stock().defects().size())
                .thenComparingDouble(supply -> -supply.area());
        List<Integer> onHand = plain.suppliesInOrder(supply -> spare[supply] > 0, cheapestFirst);
        usualPrice = usualPrice(plain, onHand, wanted);
        boolean listed = MachineRule.STOCK_ORDER.isUsedBy(plain.job());
        Set<Integer> queued = new HashSet<>();
        for (int index : onHand) {
            Supply supply = plain.supply(index);
            boolean bargain = wanted.test(index)
                    && priceOfArea(supply) < usualPrice
                    && !supply.stock().isUnlimited();
            if (supply.isRemnant() ? bargain || plain.remnantsFirst() : bargain && !listed) {
                groups.add(new Group(List.of(index), false));
                queued.add(index);
            }
        }
        if (listed) {
            onHand.stream()
                    .sorted()
                    .filter(index -> !plain.supply(index).isRemnant() && queued.add(index))
                    .forEach(index -> groups.add(new Group(List.of(index), true)));
        }
        addChoices(onHand.stream()
                .filter(index -> wanted.test(index) && queued.add(index))
                .toList());
        addChoices(onHand.stream().filter(queued::add).toList());
    }

    private static double priceOfArea(Supply supply) {
        return supply.cost().doubleValue() / supply.stock().size().area().doubleValue();
    }

    /** Of the cheapest sheet that cannot run out, or else of the dearest stock. */
    private static double usualPrice(Problem plain, List<Integer> cheapestFirst, IntPredicate wanted) {
        double price = 0;
        for (int index : cheapestFirst) {
            if (wanted.test(index)) {
                price = priceOfArea(plain.supply(index));
                if (plain.supply(index).stock().isUnlimited()) {
                    break;
                }
            }
        }
        return price;
    }

    /** A supply of the same size as one before it waits for a later group, since it is no cheaper and no less flawed. */
    private void addChoices(List<Integer> cheapestFirst) {
        List<Integer> group = new ArrayList<>();
        Set<Size> sizes = new HashSet<>();
        List<Integer> waiting = new ArrayList<>();
        for (int index : cheapestFirst) {
            boolean chosen = group.size() < MOST_CHOICES
                    && sizes.add(problem.plain.supply(index).stock().size());
            (chosen ? group : waiting).add(index);
        }
        if (!group.isEmpty()) {
            groups.add(new Group(group, false));
        }
        waiting.forEach(index -> groups.add(new Group(List.of(index), false)));
    }

    /** The slot of a plan that was begun with another queue, or of one with no parts. */
    Slot resume(Front front) {
        Board board = front.slot.board;
        return front.parts == 0
                ? new Slot(board, -board.price, 0, 0, 0, spareOf(0))
                : new Slot(board, front.slot.costBefore, 0, rateOf(board), 0, spareOf(0));
    }

    /** The slots that may follow one if so many groups are passed over; null if that many may not be. */
    @Nullable
    List<Slot> after(Slot slot, int passedOver) {
        if (passedOver == slot.followers.size()) {
            int group = slot.group + passedOver;
            if (group >= groups.size()
                    || (passedOver > 0
                            && groups.get(group - 1).mustBeUsedUp()
                            && !slot.followers.get(passedOver - 1).isEmpty())) {
                return null;
            }
            slot.followers.add(slotsIn(group, passedOver == 0 ? slot.left : spareOf(group), slot));
        }
        return slot.followers.get(passedOver);
    }

    private List<Slot> slotsIn(int group, int[] left, Slot before) {
        List<Slot> slots = new ArrayList<>();
        for (int index = 0; index < left.length; index++) {
            if (left[index] > 0) {
                int[] then = left.clone();
                then[index]--;
                for (Board board : problem.boardsOf(groups.get(group).supplies().get(index))) {
                    slots.add(new Slot(
                            board,
                            before.costBefore + before.board.price,
                            before.weightBefore + before.rate * before.board.area(),
                            rateOf(board),
                            group,
                            then));
                }
            }
        }
        return slots;
    }

    /** Waste on a bargain counts in full, since what it could have held must go on usual stock. */
    private double rateOf(Board board) {
        return usualPrice == 0 ? 1 : Math.max(1, priceOfArea(problem.plain.supply(board.supply)) / usualPrice);
    }

    private int[] spareOf(int group) {
        return group < groups.size()
                ? groups.get(group).supplies().stream()
                        .mapToInt(supply -> spare[supply])
                        .toArray()
                : new int[0];
    }
}
