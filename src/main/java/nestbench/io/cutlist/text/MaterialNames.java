package nestbench.io.cutlist.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.model.Numbers;
import nestbench.typed.TypedNumber;

/** Gives the spellings of one material or band the first of them, so that its parts share their sheets. */
public final class MaterialNames {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<fraction>(?:\\d{1,2}[ -])?\\d{1,2}/(?:2|4|8|16|32|64)(?!\\d))|(?<decimal>\\d{1,9}[.,]\\d{1,9})|\\d+|[\\p{L}\\p{M}]+|[^\\s_,.\"()-]");
    private static final Set<String> UNITS = Set.of("mm", "мм", "毫米", "in", "inch");

    private final Map<String, String> bySpelling = new HashMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> respelt = new LinkedHashMap<>();

    public String of(String name) {
        return bySpelling.computeIfAbsent(name, absent -> {
            String first = byKey.computeIfAbsent(key(name), unknown -> name);
            if (!first.equals(name)) {
                respelt.put(name, first);
            }
            return first;
        });
    }

    /** Each later spelling, with the one that it was given. */
    public Map<String, String> respelt() {
        return respelt;
    }

    /** Equal for names that differ only in case, in spacing, or in how a thickness is written. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (String token : tokens(name)) {
            // Words may be run together, but 1 8 is not 18.
            key.append(Character.isDigit(token.charAt(0)) ? "<" + token + ">" : token);
        }
        return key.isEmpty() ? name : key.toString();
    }

    /** "Oak 18.0" names 18, and "Ply 3/4" names 0.75, but neither names 8. */
    public static boolean names(String material, String thickness) {
        List<String> wanted = tokens(thickness);
        return material.endsWith(" " + thickness)
                || (wanted.size() == 1 && tokens(material).contains(wanted.get(0)));
    }

    private static List<String> tokens(String name) {
        List<String> tokens = new ArrayList<>();
        // In Turkish the small letter of I has no dot, and the capital of i has one.
        String plain = TypedNumber.plain(name).replace('ı', 'i').replace("i\u0307", "i");
        for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
            boolean followsANumber = !tokens.isEmpty()
                    && Character.isDigit(tokens.get(tokens.size() - 1).charAt(0));
            if (token.group("fraction") != null) {
                tokens.add(asADecimal(token.group()));
            } else if (token.group("decimal") != null) {
                tokens.add(Numbers.plain(new BigDecimal(token.group().replace(',', '.'))));
            } else if (!followsANumber || !UNITS.contains(token.group())) {
                tokens.add(token.group());
            }
        }
        return tokens;
    }

    private static String asADecimal(String fraction) {
        List<BigDecimal> numbers =
                Stream.of(fraction.split("[ /-]")).map(BigDecimal::new).toList();
        int last = numbers.size() - 1;
        return Numbers.plain(
                numbers.get(last - 1).divide(numbers.get(last)).add(last > 1 ? numbers.get(0) : BigDecimal.ZERO));
    }
}
