package nestbench.io.ptx.read;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nestbench.io.ptx.write.PtxTexts;
import nestbench.model.rules.Saw;
import nestbench.model.rules.Trim;

/**
 * A material, with the saw's settings for it.
 *
 * @param trim as for a board that is ripped along its length first
 * @param deepestPhase 0 for no limit
 */
record MaterialRecord(
        String name,
        long thickness,
        int book,
        long ripKerf,
        long crossKerf,
        Trim trim,
        boolean trimsRecuts,
        int deepestPhase,
        boolean mayTurn) {
    private static final int MOST_PHASES = 9;

    static Map<PtxRecord.Key, MaterialRecord> allOf(PtxRecords file) {
        boolean fixedTrimIsLast = file.all("HEADER").get(0).text(4).equals("0");
        Set<List<String>> taken = new HashSet<>();
        return file.byKey("MATERIALS", record -> {
            String name = nameOf(record.text(2), record.text(3));
            // Two materials of one job must stay two, whatever they are called.
            while (!taken.add(List.of(record.key().job(), name))) {
                name += " (" + record.key().index() + ")";
            }
            Trim trim = new Trim(
                    record.length(10, "cross trim"),
                    record.length(11, "cross waste"),
                    record.length(8, "rip trim"),
                    record.length(9, "rip waste"));
            int deepest = record.count(15, "deepest phase");
            return new MaterialRecord(
                    name,
                    record.length(4, "thickness"),
                    Math.max(1, Math.min(record.count(5, "book"), Saw.MOST_SHEETS_IN_A_BOOK)),
                    record.length(6, "rip kerf"),
                    record.length(record.text(7).isEmpty() ? 6 : 7, "cross kerf"),
                    fixedTrimIsLast ? new Trim(trim.right(), trim.left(), trim.top(), trim.bottom()) : trim,
                    record.length(13, "recut trim") > 0 || record.length(14, "recut waste") > 0,
                    // Rips alone could cut no order, so 1 says no more than an empty field does.
                    deepest < 2 || deepest >= MOST_PHASES ? 0 : deepest,
                    !record.text(17).equals("0"));
        });
    }

    /** The description, where the code is only a plainer spelling of it. */
    static String nameOf(String code, String description) {
        return code.isEmpty() || PtxTexts.code(description).equals(code) ? description : code;
    }

    /** What is taken off before the first piece of a phase. */
    long leadingTrim(int phase) {
        return phase == 1 ? trim.bottom() : phase == 2 ? trim.left() : 0;
    }
}
