package nestbench.io.cutlist.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nestbench.io.grid.Cell;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;

/**
 * A steel plate as a parts list names it, with its length in a column of its own: {@code PL10*200}, {@code -10x200} or {@code PL10}.
 *
 * @param sizes the thickness, and then the width and the length as far as they are given
 */
public record PlateProfile(List<TypedSize> sizes) {
    private static final Pattern SIGN = Pattern.compile("(?:plate|plt|pl|bl|flt|fl|fb|лист|[-—δ])\\.? ?(?=\\d)");

    public static boolean hasASign(String text) {
        return SIGN.matcher(TypedNumber.plain(text)).lookingAt();
    }

    public static Optional<PlateProfile> of(String text) {
        String plain = TypedNumber.plain(text);
        Matcher sign = SIGN.matcher(plain);
        boolean signed = sign.lookingAt();
        return SizeCell.of(Cell.of(signed ? plain.substring(sign.end()) : plain))
                .filter(cell -> !cell.round() && (signed || cell.sizes().size() > 1))
                .map(cell -> new PlateProfile(thinnestFirst(cell.sizes())))
                .filter(plate -> signed || number(plate.sizes.get(0)) <= ColumnValues.THICKEST_SHEET);
    }

    /** Some write PL200*10. */
    private static List<TypedSize> thinnestFirst(List<TypedSize> written) {
        List<TypedSize> sizes = new ArrayList<>(written);
        sizes.add(
                0,
                sizes.remove(
                        written.indexOf(Collections.min(written, Comparator.comparingDouble(PlateProfile::number)))));
        return sizes;
    }

    private static double number(TypedSize size) {
        return ColumnValues.roughly(new Cell(size.number(), false)).orElse(0.0);
    }
}
