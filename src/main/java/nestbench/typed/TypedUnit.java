package nestbench.typed;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;

/** A unit in which people write a size. There are more of them than a job can be in. */
public enum TypedUnit {
    MM("1", Unit.MM, "mm", "millimetres", "millimeters", "millimetre", "millimeter", "мм", "毫米"),
    CM("10", Unit.CM, "cm", "centimetres", "centimeters", "centimetre", "centimeter", "см", "厘米", "公分"),
    M("1000", Unit.MM, "m", "metres", "meters", "metre", "meter", "м", "米"),
    IN(
            "25.4",
            Unit.IN,
            "in",
            "\"",
            "''",
            "inch",
            "inches",
            "zoll",
            "po",
            "pouces",
            "pulg",
            "pulgadas",
            "pol",
            "polegadas",
            "pollici",
            "inç",
            "дюйм",
            "дюймы",
            "英寸"),
    FT("304.8", Unit.IN, "ft", "'", "foot", "feet", "英尺");

    private static final Map<String, TypedUnit> BY_WORD = Stream.of(values())
            .flatMap(unit -> Stream.of(unit.words.split(" ", -1)).map(word -> Map.entry(word, unit)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final BigDecimal millimetres;
    private final Unit jobUnit;
    private final String words;

    TypedUnit(String millimetres, Unit jobUnit, String... words) {
        this.millimetres = new BigDecimal(millimetres);
        this.jobUnit = jobUnit;
        this.words = String.join(" ", words);
    }

    public static TypedUnit of(Unit unit) {
        return valueOf(unit.name());
    }

    /** The word must be in lower case. */
    public static Optional<TypedUnit> named(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    public BigDecimal millimetres() {
        return millimetres;
    }

    /** The unit for a job that is written in this one. */
    public Unit jobUnit() {
        return jobUnit;
    }

    public String title() {
        return switch (this) {
            case MM -> tr("millimetres");
            case CM -> tr("centimetres");
            case M -> tr("metres");
            case IN -> tr("inches");
            case FT -> tr("feet");
        };
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }
}
