package nestbench.io.ptx.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;

/** The boards of a PTX file as stock, each with its material's trim and book. */
final class BoardRecords {
    record Board(Stock stock, MaterialRecord material) {}

    private static final int NO_LIMIT_IN_STOCK = 99_999;
    private static final int PLACES_OF_A_PRICE = 2;

    private final Map<PtxRecord.Key, MaterialRecord> materials;
    private final Unit unit;
    private final boolean codesAreIds;
    private final Set<String> unpriced = new HashSet<>();
    private int count;

    private BoardRecords(PtxRecords file, Map<PtxRecord.Key, MaterialRecord> materials) {
        this.materials = materials;
        unit = file.unit();
        codesAreIds = file.distinctCodes("BOARDS").isPresent();
        // Writers put 0 for a price that they do not know, and a material's sheets are all priced or none.
        file.all("BOARDS").stream()
                .filter(board -> !isOffcut(board) && board.decimal(8, "cost").signum() == 0)
                .forEach(board -> unpriced.add(materialOf(board).name()));
    }

    static Map<PtxRecord.Key, Board> allOf(PtxRecords file, Map<PtxRecord.Key, MaterialRecord> materials) {
        return file.byKey("BOARDS", new BoardRecords(file, materials)::board);
    }

    private Board board(PtxRecord board) {
        MaterialRecord material = materialOf(board);
        Size size = board.size(4);
        int inStock = board.count(6, "in stock");
        BigDecimal cost = board.decimal(8, "cost");
        count++;
        return new Board(
                new Stock(
                        isOffcut(board) ? Stock.Kind.REMNANT : Stock.Kind.SHEET,
                        codesAreIds ? board.text(2) : "S" + count,
                        material.name(),
                        size,
                        board.text(6).isEmpty() || (inStock >= NO_LIMIT_IN_STOCK && !isOffcut(board)) ? null : inStock,
                        cost.signum() == 0 || unpriced.contains(material.name()) ? null : priceOf(size, cost, board),
                        material.trim(),
                        board.text(14),
                        material.book(),
                        List.of(),
                        ExtraFields.NONE),
                material);
    }

    private BigDecimal priceOf(Size size, BigDecimal ofAnArea, PtxRecord board) {
        BigDecimal price = ofAnArea.multiply(unit.pricedArea(size)).setScale(PLACES_OF_A_PRICE, RoundingMode.HALF_UP);
        return board.parsed("cost", () -> Numbers.parse(Numbers.plain(price)));
    }

    private MaterialRecord materialOf(PtxRecord board) {
        return board.pointedTo(3, "material", materials, "MATERIALS");
    }

    private static boolean isOffcut(PtxRecord board) {
        return Set.of("1", "2").contains(board.text(13));
    }
}
