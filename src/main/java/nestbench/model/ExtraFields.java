package nestbench.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fields of a file that mean nothing to this version, carried along so that saving loses nothing.
 *
 * @param json each field's JSON text, by its path from the job or row that holds it
 */
public record ExtraFields(Map<List<String>, String> json) {
    public static final ExtraFields NONE = new ExtraFields(Map.of());

    public ExtraFields {
        json = json.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(json));
    }
}
