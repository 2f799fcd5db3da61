package nestbench.service.saw;

import static nestbench.words.Words.tr;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import org.jspecify.annotations.Nullable;

/** Keeps which sheets are cut, in a file for each plan. Only the plans that were last worked on are kept. */
public final class TickStore {
    static final int MOST_PLANS = 200;

    private static final int FORMAT = 1;
    private static final String PREFIX = "plan-";
    private static final int BYTES_OF_A_DIGEST = 12;

    /** Sheets that follow each other, counted from 1. */
    record Range(@Nullable String layout, int first, int last) {}

    record Stored(
            int format, @Nullable String plan, @Nullable List<@Nullable Range> cut) {}

    /** All that can be read of a file from a later release. */
    record Header(int format) {}

    private final UserFolder folder;

    public TickStore(UserFolder user) {
        folder = new UserFolder(user.path().resolve("ticks"));
    }

    /** The sheets that are cut, counted from 0, by the digest of what their layout holds. A file that cannot be read has none. */
    Map<String, BitSet> read(String planId) {
        Map<String, BitSet> ticks = new TreeMap<>();
        for (Range range : folder.read(nameOf(planId), Stored.class)
                .filter(stored -> stored.format() == FORMAT)
                .map(Stored::cut)
                .orElse(List.of())) {
            if (range != null
                    && range.layout() != null
                    && range.first() >= 1
                    && range.first() <= range.last()
                    && range.last() <= Job.MOST_PARTS) {
                ticks.computeIfAbsent(range.layout(), layout -> new BitSet()).set(range.first() - 1, range.last());
            }
        }
        return ticks;
    }

    void write(String planId, Map<String, BitSet> ticks) {
        String name = nameOf(planId);
        if (folder.read(name, Header.class)
                .filter(header -> header.format() > FORMAT)
                .isPresent()) {
            throw new BadInputException(tr(
                    "{0} comes from a newer Nestbench, and is left as it is; use that one for this plan.",
                    folder.path().resolve(name)));
        }
        List<@Nullable Range> ranges = new ArrayList<>();
        ticks.forEach((layout, sheets) -> {
            for (int from = sheets.nextSetBit(0); from >= 0; from = sheets.nextSetBit(sheets.nextClearBit(from))) {
                ranges.add(new Range(layout, from + 1, sheets.nextClearBit(from)));
            }
        });
        folder.write(name, new Stored(FORMAT, planId, ranges));
        forgetAllButTheLatest(name);
    }

    private void forgetAllButTheLatest(String justWritten) {
        folder.namesStartingWith(PREFIX).stream()
                .filter(name -> !name.equals(justWritten))
                .map(name ->
                        Map.entry(name, folder.path().resolve(name).toFile().lastModified()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .skip(MOST_PLANS - 1)
                .forEach(old -> folder.delete(old.getKey()));
    }

    /** An id comes from a file, and may hold what no file's name can. */
    static String nameOf(String planId) {
        return PREFIX + digest(planId) + ".json";
    }

    static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)),
                            0,
                            BYTES_OF_A_DIGEST);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
