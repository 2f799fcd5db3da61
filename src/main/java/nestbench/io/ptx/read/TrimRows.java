package nestbench.io.ptx.read;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How a file's writer states the trims before the first strip, and before a strip's first piece. */
enum TrimRows {
    /** As rows like any other, whose size has no kerf. */
    LESS_THE_KERF,
    /** As rows whose size includes the kerf. */
    WHOLE,
    /** Only in the material's record. */
    NONE;

    static TrimRows of(PtxRecords file, Function<PtxRecord, MaterialRecord> materialOfACut) {
        List<PtxRecord> cuts = file.all("CUTS");
        List<PtxRecord> leading = IntStream.range(0, cuts.size())
                .filter(index -> isLeading(cuts, index))
                .mapToObj(cuts::get)
                .toList();
        if (leading.isEmpty()) {
            // Whoever writes the whole board as a row writes its trims too, so these boards have none.
            return cuts.stream().anyMatch(cut -> cut.text(9).equals("MAIN")) ? LESS_THE_KERF : NONE;
        }
        return leading.stream().allMatch(cut -> {
                    long trim = materialOfACut.apply(cut).leadingTrim(CutPiece.phaseOf(cut));
                    return trim > 0 && cut.signedLength(5, "size") == trim;
                })
                ? WHOLE
                : LESS_THE_KERF;
    }

    private static boolean isLeading(List<PtxRecord> cuts, int index) {
        PtxRecord cut = cuts.get(index);
        int phase = CutPiece.phaseOf(cut);
        return CutPiece.isWaste(cut)
                && !CutPiece.namesAnOffcut(cut)
                && (phase == 1 || phase == 2)
                && (index == 0
                        || !cuts.get(index - 1).key().equals(cut.key())
                        || CutPiece.phaseOf(cuts.get(index - 1)) < phase);
    }
}
