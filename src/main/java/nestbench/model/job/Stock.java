package nestbench.model.job;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.Trim;
import org.jspecify.annotations.Nullable;

/**
 * A size of new sheet, or a remnant. The nullable fields are as the planner left them; the methods apply the defaults.
 *
 * @param trim replaces the trim of the rules
 * @param place where it lies on the rack; may be empty
 * @param book replaces that of the saw, for stock that is thicker or thinner
 * @param defects on the untrimmed stock
 */
public record Stock(
        Kind kind,
        String id,
        String material,
        Size size,
        @Nullable Integer quantity,
        @Nullable BigDecimal cost,
        @Nullable Trim trim,
        String place,
        @Nullable Integer book,
        List<Rect> defects,
        ExtraFields extras) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Sheets are bought; remnants are left from earlier jobs. */
    public enum Kind {
        SHEET,
        REMNANT
    }

    public Stock {
        defects = List.copyOf(defects);
    }

    public boolean hasDefects() {
        return !defects.isEmpty();
    }

    public boolean isRemnant() {
        return kind == Kind.REMNANT;
    }

    /** Pieces on hand, or {@link #UNLIMITED}. */
    public int available() {
        if (quantity != null) {
            return quantity;
        }
        return isRemnant() || hasDefects() ? 1 : UNLIMITED;
    }

    public boolean isUnlimited() {
        return available() == UNLIMITED;
    }

    public Stock withQuantity(@Nullable Integer newQuantity) {
        return new Stock(kind, id, material, size, newQuantity, cost, trim, place, book, defects, extras);
    }

    public Stock withId(String newId) {
        return new Stock(kind, newId, material, size, quantity, cost, trim, place, book, defects, extras);
    }

    public Stock withMaterial(String newMaterial) {
        return new Stock(kind, id, newMaterial, size, quantity, cost, trim, place, book, defects, extras);
    }

    public Stock withPlace(String newPlace) {
        return new Stock(kind, id, material, size, quantity, cost, trim, newPlace, book, defects, extras);
    }

    public Stock withCost(@Nullable BigDecimal newCost) {
        return new Stock(kind, id, material, size, quantity, newCost, trim, place, book, defects, extras);
    }

    public Stock withTrim(@Nullable Trim newTrim) {
        return new Stock(kind, id, material, size, quantity, cost, newTrim, place, book, defects, extras);
    }

    public Stock withBook(@Nullable Integer newBook) {
        return new Stock(kind, id, material, size, quantity, cost, trim, place, newBook, defects, extras);
    }

    public Stock withDefects(List<Rect> newDefects) {
        return new Stock(kind, id, material, size, quantity, cost, trim, place, book, newDefects, extras);
    }

    /** What lies inside a piece of this stock of each defect, measured from that piece's corner. */
    public List<Rect> defectsWithin(Rect piece) {
        return defects.stream()
                .filter(piece::overlaps)
                .map(piece::intersection)
                .map(inside ->
                        new Rect(inside.x() - piece.x(), inside.y() - piece.y(), inside.length(), inside.width()))
                .toList();
    }

    /** In another unit, to the nearest millionth. */
    public Stock converted(Unit from, Unit to) {
        return withLengths(length -> from.convert(length, to));
    }

    /** Its size, its own trim if it has one, and its defects. */
    public LongStream lengths() {
        LongStream.Builder all = LongStream.builder().add(size.length()).add(size.width());
        if (trim != null) {
            all.add(trim.left()).add(trim.right()).add(trim.bottom()).add(trim.top());
        }
        defects.forEach(defect ->
                all.add(defect.x()).add(defect.y()).add(defect.length()).add(defect.width()));
        return all.build();
    }

    /** With each of its lengths converted. Unknown fields are left behind, since their unit is unknown too. */
    public Stock withLengths(LongUnaryOperator convert) {
        long[] all = lengths().map(convert).toArray();
        Trim sides = trim == null ? null : new Trim(all[2], all[3], all[4], all[5]);
        List<Rect> converted =
                defects.stream().map(defect -> defect.withLengths(convert)).toList();
        return new Stock(
                kind,
                id,
                material,
                new Size(all[0], all[1]),
                quantity,
                cost,
                sides,
                place,
                book,
                converted,
                ExtraFields.NONE);
    }

    public BigDecimal price() {
        if (cost != null) {
            return cost;
        }
        return isRemnant() ? BigDecimal.ZERO : size.area();
    }

    /** What is left after trimming. */
    public Rect usable(Rules rules) {
        Trim usual = isRemnant() ? Trim.NONE : rules.trim();
        return (trim == null ? usual : trim).inside(size);
    }

    /** The most sheets of it that are cut at once. */
    public int bookUnder(Rules rules) {
        Saw saw = rules.saw();
        return saw == null ? 1 : Objects.requireNonNullElse(book, saw.book());
    }

    /** How often the saw is loaded to cut so many sheets of it to one pattern. */
    public long cyclesFor(long sheets, Rules rules) {
        return (sheets + bookUnder(rules) - 1) / bookUnder(rules);
    }
}
