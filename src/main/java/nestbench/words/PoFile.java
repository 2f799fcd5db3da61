package nestbench.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads gettext's PO format, as its tools and translators' editors write it. */
final class PoFile {
    /** Parts a context from its phrase in a key, as in gettext's compiled catalogues. */
    private static final String AFTER_CONTEXT = "\u0004";

    private final Map<String, List<String>> translations = new HashMap<>();
    private final Map<String, String> fields = new LinkedHashMap<>();
    private String keyword = "";
    private boolean fuzzy;

    private PoFile() {}

    /**
     * The forms of each phrase that is translated, by its English or its {@link #key}; the header is that of the empty
     * phrase. As in gettext, an entry that is marked fuzzy, or lacks a form, counts as not translated.
     */
    static Map<String, List<String>> read(String text) {
        PoFile file = new PoFile();
        text.lines().forEach(line -> file.readLine(line.strip()));
        file.endEntry();
        return file.translations;
    }

    static String key(String context, String english) {
        return context + AFTER_CONTEXT + english;
    }

    private void readLine(String line) {
        boolean continues = line.startsWith("\"");
        if (keyword.startsWith("msgstr") && !continues && !line.startsWith("msgstr")) {
            endEntry();
        }
        if (line.startsWith("#")) {
            // An obsolete entry is all comments, and its flags must not pass to the next.
            fuzzy = !line.startsWith("#~") && (fuzzy || (line.startsWith("#,") && line.contains("fuzzy")));
        } else if (line.endsWith("\"")) {
            int opening = line.indexOf('"');
            keyword = continues ? keyword : line.substring(0, opening).strip();
            fields.merge(keyword, unescaped(line.substring(opening + 1, line.length() - 1)), String::concat);
        }
    }

    private void endEntry() {
        List<String> forms = new ArrayList<>();
        fields.forEach((name, text) -> {
            if (name.startsWith("msgstr")) {
                forms.add(text);
            }
        });
        String english = fields.get("msgid");
        String context = fields.get("msgctxt");
        if (english != null && !fuzzy && !forms.isEmpty() && !forms.contains("")) {
            translations.put(context == null ? english : key(context, english), forms);
        }
        fields.clear();
        keyword = "";
        fuzzy = false;
    }

    /** The escapes that text needs are the same in C and in Java. */
    private static String unescaped(String text) {
        return text.indexOf('\\') < 0 ? text : text.translateEscapes();
    }
}
