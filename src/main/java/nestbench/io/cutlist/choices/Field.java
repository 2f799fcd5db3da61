package nestbench.io.cutlist.choices;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column of a cut list can hold. The names are stored in settings and typed after {@code --columns}. */
public enum Field {
    IGNORE,
    ID,
    NAME,
    LENGTH,
    WIDTH,
    SIZE,
    SIZE_WL,
    DIAMETER,
    PROFILE,
    THICKNESS,
    UNIT,
    QUANTITY,
    SETS,
    MATERIAL,
    COLOUR,
    ROTATE,
    GRAIN,
    GRAIN_H,
    GRAIN_V,
    LENGTH1,
    LENGTH2,
    WIDTH1,
    WIDTH2,
    LENGTH_EDGES,
    WIDTH_EDGES,
    EDGES,
    BAND_NAME,
    VALUE,
    RACK,
    ORDER,
    EXTRA,
    ALLOWANCE,
    COST,
    PLACE,
    DEFECTS,
    ENABLED,
    DISABLED,
    KIND;

    /** Those that give a row its shape. */
    public static final List<Field> SHAPE = List.of(LENGTH, WIDTH, SIZE, DIAMETER);

    public static final List<Field> ABOUT_GRAIN = List.of(ROTATE, GRAIN, GRAIN_H, GRAIN_V);
    public static final List<Field> BANDS = List.of(LENGTH1, LENGTH2, WIDTH1, WIDTH2, LENGTH_EDGES, WIDTH_EDGES, EDGES);

    public String title() {
        return switch (this) {
            case IGNORE -> tr("Not used");
            case ID -> tr("Id");
            case NAME -> tr("Name");
            case LENGTH -> tr("Length");
            case WIDTH -> tr("Width");
            case SIZE -> tr("Length × width");
            case SIZE_WL -> tr("Width × length");
            case DIAMETER -> tr("Diameter");
            case PROFILE -> tr("Plate, as PL10*200");
            case THICKNESS -> tr("Thickness");
            case UNIT -> tr("Unit");
            case QUANTITY -> tr("Quantity");
            case SETS -> tr("Sets");
            case MATERIAL -> tr("Material");
            case COLOUR -> tr("Colour or grade");
            case ROTATE -> tr("May turn");
            case GRAIN -> tr("Has grain");
            case GRAIN_H -> tr("Grain: h is the length");
            case GRAIN_V -> tr("Grain: v is the length");
            case LENGTH1 -> tr("Band {0}", "L1");
            case LENGTH2 -> tr("Band {0}", "L2");
            case WIDTH1 -> tr("Band {0}", "W1");
            case WIDTH2 -> tr("Band {0}", "W2");
            case LENGTH_EDGES -> tr("Band {0}", "L1, L2");
            case WIDTH_EDGES -> tr("Band {0}", "W1, W2");
            case EDGES -> tr("Bands, all edges");
            case BAND_NAME -> tr("Name of the band");
            case VALUE -> tr("Value");
            case RACK -> tr("Rack");
            case ORDER -> tr("Order");
            case EXTRA -> tr("Extras");
            case ALLOWANCE -> tr("Allowance");
            case COST -> tr("Cost");
            case PLACE -> tr("Place");
            case DEFECTS -> tr("Defects");
            case ENABLED -> tr("Switched on");
            case DISABLED -> tr("Switched off");
            case KIND -> tr("Kind of row");
        };
    }

    public boolean suits(Target target) {
        return switch (this) {
            case DIAMETER,
                    SETS,
                    ROTATE,
                    GRAIN,
                    GRAIN_H,
                    GRAIN_V,
                    LENGTH1,
                    LENGTH2,
                    WIDTH1,
                    WIDTH2,
                    LENGTH_EDGES,
                    WIDTH_EDGES,
                    EDGES,
                    BAND_NAME,
                    VALUE,
                    RACK,
                    ORDER,
                    EXTRA,
                    ALLOWANCE -> target == Target.ITEMS;
            case COST, PLACE, DEFECTS -> target != Target.ITEMS;
            default -> true;
        };
    }

    /** A column of sizes is found as SIZE, whichever side it gives first. */
    public Field role() {
        return this == SIZE_WL ? SIZE : this;
    }

    /** Its key in the vocabulary. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Field> ofKey(String key) {
        return Stream.of(values()).filter(field -> field.key().equals(key)).findFirst();
    }
}
