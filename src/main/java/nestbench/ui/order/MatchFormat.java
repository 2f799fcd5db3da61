package nestbench.ui.order;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nestbench.model.job.Match;
import nestbench.ui.table.Column;
import nestbench.ui.table.Column.Kind;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;

/** The table of a job's matched sets. */
record MatchFormat(OrderViewModel order) implements RowFormat<Match> {
    private static final List<Column> COLUMNS = List.of(
            new Column(
                    "id",
                    phrase("Set"),
                    Kind.NAME,
                    48,
                    phrase("The name that its parts carry in the drawings and on the labels")),
            new Column(
                    "items",
                    phrase("Items"),
                    Kind.TEXT,
                    110,
                    phrase("The number of each part's item, in the order in which they lie, such as 3, 4, 4")),
            new Column("names", phrase("Parts"), Kind.DERIVED, 200, phrase("The names of those items")),
            new Column(
                    "across",
                    phrase("Side by side"),
                    Kind.TICK,
                    86,
                    phrase(
                            "Ticked, the parts lie side by side across the grain. Unticked, they lie end to end along it")),
            new Column(
                    "quantity",
                    phrase("Sets"),
                    Kind.NUMBER,
                    50,
                    phrase("How many such sets. Their parts come out of the items' quantities")));
    private static final Set<String> NO_CONTENT = Set.of("id");
    private static final String PLAIN_ID = "[^\",;，\\s]+";

    /** Any other id stands in quotes, as in a CSV file. */
    private static final Pattern ID = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|" + PLAIN_ID);

    @Override
    public String key() {
        return "matches";
    }

    @Override
    public String title() {
        return tr("Sets");
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public Optional<String> idPrefix() {
        return Optional.of("M");
    }

    @Override
    public boolean isFilled(Row<Match> row) {
        return row.hasMoreThan(NO_CONTENT);
    }

    @Override
    public String implied(Row<Match> row, String key) {
        return !key.equals("names")
                ? ""
                : row.value().items().stream()
                        .flatMap(id -> order.asRead().items().stream()
                                .filter(item -> item.id().equals(id))
                                .limit(1))
                        .map(item -> item.name().isBlank() ? item.id() : item.name())
                        .collect(Collectors.joining(", "));
    }

    @Override
    public void write(Match match, Row<Match> row) {
        row.put("id", match.id());
        row.put(
                "items",
                match.items().stream()
                        .map(id -> id.matches(PLAIN_ID) ? id : '"' + id.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(", ")));
        row.put("across", match.along() == Match.Along.WIDTH ? true : null);
        row.put("quantity", match.quantity());
        row.putExtras(match.extras());
    }

    @Override
    public Match read(Row<Match> row) {
        return new Match(
                row.text("id"),
                ID.matcher(row.text("items"))
                        .results()
                        .map(id ->
                                id.group(1) == null ? id.group() : id.group(1).replace("\"\"", "\""))
                        .toList(),
                Boolean.TRUE.equals(row.flag("across")) ? Match.Along.WIDTH : Match.Along.LENGTH,
                Objects.requireNonNullElse(row.whole("quantity"), 1),
                row.extras());
    }
}
