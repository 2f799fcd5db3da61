package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.drawing.captions.Captions;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.service.order.GrainMatching;
import nestbench.typed.TypedNumber;
import nestbench.ui.table.Row;

/** Makes the chosen rows a matched set, and takes them out of theirs. */
public record Matching(OrderViewModel order) {
    /** A single row is matched with itself, so it asks how many of its parts go together. Says whether a set was made. */
    public boolean match(List<Row<Item>> rows) {
        Job job = order.validJob();
        List<Item> items = rows.stream().filter(Row::isFilled).map(Row::value).toList();
        if (items.isEmpty()) {
            throw new BadInputException(tr("Choose the rows whose grain is to run on, then try again."));
        }
        String id = order.matches().freeIds().next();
        Optional<Match> match = items.size() > 1
                ? Optional.of(GrainMatching.ofSeveral(job, id, items))
                : askForParts(job, items.get(0)).map(parts -> GrainMatching.ofOne(job, id, items.get(0), parts));
        match.ifPresent(made -> order.change(null, () -> order.matches().append(List.of(made))));
        return match.isPresent();
    }

    public void unmatch(List<Row<Item>> rows) {
        Set<String> ids = rows.stream().map(row -> row.text("id")).collect(Collectors.toSet());
        order.matches()
                .delete(order.matches().rows().stream()
                        .filter(set ->
                                set.isFilled() && set.value().items().stream().anyMatch(ids::contains))
                        .toList());
    }

    private Optional<Integer> askForParts(Job job, Item item) {
        try {
            return order.dialogs()
                    .askForText(
                            tr("How many parts of {0} make one set?", Captions.numberAndName(item)),
                            String.valueOf(Math.max(2, GrainMatching.freeParts(job, item))))
                    .map(text -> Numbers.whole(TypedNumber.parse(text)));
        } catch (BadValueException e) {
            throw new BadInputException(e.getMessage() + ".", e);
        }
    }
}
