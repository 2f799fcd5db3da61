package nestbench.io.cutlist.choices;

import java.nio.charset.Charset;
import nestbench.io.grid.Delimiter;
import org.jspecify.annotations.Nullable;

/** Where a file's cells are. Whatever is null is to be found out. */
public record Framing(
        @Nullable String worksheet,
        @Nullable Charset encoding,
        @Nullable Delimiter delimiter) {
    public static final Framing UNKNOWN = new Framing(null, null, null);
}
