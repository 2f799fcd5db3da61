package nestbench.io.cutlist.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import nestbench.typed.TypedUnit;

/**
 * The sizes in one cell: {@code 720}, {@code 720x560}, {@code 720×560×18} or {@code Φ140}.
 *
 * @param round whether the first is a diameter
 */
public record SizeCell(boolean round, List<TypedSize> sizes) {
    /** Regular expressions, for text that is {@link TypedNumber#plain}. */
    public static final String DIAMETER_SIGN = "(?:[φøф⌀∅]|dia(?:m|meter)?\\.?|直径)";

    public static final String TIMES = "[x×*✕✖х]";

    /** OpenCutList marks a size that it has rounded with a tilde. */
    private static final Pattern LEAD = Pattern.compile("[~≈]? *(" + DIAMETER_SIGN + "|d(?= *\\d))? *");

    /** Steel plate is written PL10x200x300, Bl. 10x200x300 or -10x200x300. */
    private static final Pattern PLATE_SIGN =
            Pattern.compile("^(?:[pb]l\\.?|[-δ]) ?(?=[\\d.,]+(?: ?" + TIMES + " ?[\\d.,]+){2}$)");

    private static final Pattern SIGN_BEHIND = Pattern.compile("^(\\d.*?) ?" + DIAMETER_SIGN + "$");
    private static final Pattern BETWEEN = Pattern.compile(TIMES + " *[~≈]?| by ");
    private static final int LONGEST_TEXT = 100;

    public static Optional<SizeCell> of(Cell cell) {
        if (TypedNumber.isSimple(cell.text())) {
            return TypedSize.of(cell.text()).map(size -> new SizeCell(false, List.of(size)));
        }
        if (cell.text().length() > LONGEST_TEXT || !hasDigit(cell.text())) {
            return Optional.empty();
        }
        String text = PLATE_SIGN
                .matcher(SIGN_BEHIND.matcher(TypedNumber.plain(cell.text())).replaceFirst("ø$1"))
                .replaceFirst("");
        Matcher lead = LEAD.matcher(text);
        boolean round = lead.lookingAt() && lead.group(1) != null;
        List<TypedSize> sizes = new ArrayList<>(2);
        for (String piece : BETWEEN.split(text.substring(lead.end()), -1)) {
            Optional<TypedSize> size = TypedSize.of(piece);
            if (size.isEmpty() || sizes.size() == (round ? 2 : 3)) {
                return Optional.empty();
            }
            sizes.add(size.get());
        }
        return Optional.of(new SizeCell(round, sharingTheUnit(sizes, round ? 1 : 2)));
    }

    /** The one size, if that is all that the cell holds. */
    public static Optional<TypedSize> single(Cell cell) {
        return of(cell).filter(SizeCell::isOneLength).map(found -> found.sizes.get(0));
    }

    public static boolean holdsAShape(Line line) {
        return line.cells().stream()
                        .flatMap(cell -> SizeCell.of(cell).stream())
                        .mapToInt(size -> size.isOneLength() ? 1 : 2)
                        .limit(2)
                        .sum()
                >= 2;
    }

    public boolean isOneLength() {
        return !round && sizes.size() == 1;
    }

    /** Those that are not the thickness. */
    public List<TypedSize> outline() {
        return sizes.subList(0, Math.min(sizes.size(), round ? 1 : 2));
    }

    /** In "72 x 56 cm", the unit is meant for both. It is not for a thickness that follows, which may be in millimetres. */
    private static List<TypedSize> sharingTheUnit(List<TypedSize> sizes, int inOutline) {
        TypedUnit shared = sizes.stream()
                .map(TypedSize::unit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        for (int index = 0; shared != null && index < Math.min(inOutline, sizes.size()); index++) {
            if (sizes.get(index).unit() == null) {
                sizes.set(index, sizes.get(index).withUnit(shared));
            }
        }
        return sizes;
    }

    private static boolean hasDigit(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (Character.isDigit(text.charAt(index))
                    || Character.getType(text.charAt(index)) == Character.OTHER_NUMBER) {
                return true;
            }
        }
        return false;
    }
}
