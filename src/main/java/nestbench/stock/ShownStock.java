package nestbench.stock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;

/** The stock room's rows in a unit that the shop measures in, and the way back to the millimetres that the file holds. */
public record ShownStock(List<Stock> inMillimetres, Unit unit) {
    /** In inches if most of the sizes were measured in inches, and otherwise in millimetres. */
    public static ShownStock inTheShopsUnit(List<Stock> rows) {
        List<Long> sides = rows.stream()
                .flatMap(row -> Stream.of(row.size().length(), row.size().width()))
                .toList();
        long inInches = sides.stream()
                .filter(side -> side % Lengths.ONE != 0 && isRoundInInches(side))
                .count();
        long metric = sides.stream().filter(side -> !isRoundInInches(side)).count();
        return new ShownStock(rows, inInches > metric ? Unit.IN : Unit.MM);
    }

    /** Whole 64ths or thousandths of an inch. */
    private static boolean isRoundInInches(long millimetres) {
        long inch = Unit.IN.convert(Lengths.ONE, Unit.MM);
        return millimetres % (inch / 64) == 0 || millimetres % (inch / 1000) == 0;
    }

    public List<Stock> rows() {
        return inMillimetres.stream().map(row -> row.converted(Unit.MM, unit)).toList();
    }

    /** Edited rows in millimetres. Converting rounds, so a size or a trim that was not touched keeps the value that it had. */
    public List<Stock> toMillimetres(List<Stock> edited) {
        Map<Long, Long> exact = new HashMap<>();
        inMillimetres.forEach(row -> row.lengths().forEach(length -> exact.put(Unit.MM.convert(length, unit), length)));
        return edited.stream()
                .map(row -> row.withLengths(length -> exact.getOrDefault(length, unit.convert(length, Unit.MM))))
                .toList();
    }
}
