package nestbench.io.ptx.read;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nestbench.io.FormulaGuard;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;

/**
 * One line of a PTX file. Its fields are numbered from 0, after its name, and the label of each is for errors.
 *
 * @param longest the limit on a size, in the file's unit
 */
record PtxRecord(String file, int line, String name, List<String> fields, long longest) {
    /** Indexes count within a job, and a file may hold several jobs. */
    record Key(String job, String index) {}

    /** Other programs round every size to a tenth. */
    private static final long SLACK = 150_000;

    static boolean isNear(long one, long other) {
        return Math.abs(one - other) < SLACK;
    }

    static boolean isNear(Size one, Size other) {
        return isNear(one.length(), other.length()) && isNear(one.width(), other.width());
    }

    Key key() {
        return keyIn(1);
    }

    Key keyIn(int field) {
        return new Key(index(0), index(field));
    }

    String text(int field) {
        return field < fields.size() ? FormulaGuard.off(fields.get(field)) : "";
    }

    /** The record of another kind that a field points to. */
    <T> T pointedTo(int field, String label, Map<Key, T> others, String kind) {
        T other = others.get(keyIn(field));
        if (other == null) {
            throw error(
                    label,
                    tr(
                            "\"{0}\" is the index of no {1} record; export the file again",
                            Numbers.shortened(text(field)), kind));
        }
        return other;
    }

    /** 0 if it is empty. */
    BigDecimal decimal(int field, String label) {
        return parsed(label, () -> text(field).isEmpty() ? BigDecimal.ZERO : Numbers.parse(text(field)));
    }

    /** 0 if it is empty. */
    int count(int field, String label) {
        int count = parsed(label, () -> Numbers.whole(decimal(field, label)));
        if (count < 0) {
            throw error(label, tr("{0} is negative; give 0 or more", count));
        }
        return count;
    }

    /** 0 if it is empty. */
    long length(int field, String label) {
        long length = signedLength(field, label);
        if (length < 0) {
            throw error(label, tr("{0} is negative; give 0 or more", text(field)));
        }
        return length;
    }

    long signedLength(int field, String label) {
        long length =
                parsed(label, () -> Lengths.of(decimal(field, label).setScale(Lengths.PLACES, RoundingMode.HALF_UP)));
        if (Math.abs(length) > longest) {
            throw error(label, tr("{0} is far too large; sizes go up to 100 m", text(field)));
        }
        return length;
    }

    /** The length is in this field, and the width in the next. */
    Size size(int field) {
        return new Size(length(field, "length"), length(field + 1, "width"));
    }

    /** Turns the refusal of a value into an error that names this place. */
    <T> T parsed(String label, Supplier<T> value) {
        try {
            return value.get();
        } catch (BadValueException e) {
            throw error(label, requireNonNull(e.getMessage()));
        }
    }

    BadInputException error(String label, String message) {
        return new BadInputException(tr("{0}, line {1}, {2}: {3}.", file, line, (name + " " + label).strip(), message));
    }

    private String index(int field) {
        String text = text(field);
        return text.startsWith("0") ? text.replaceFirst("^0+(?=\\d)", "") : text;
    }
}
