package nestbench.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.MachinePlans;
import nestbench.model.Numbers;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Defects, racks and a charge by length in the files for machines and spreadsheets. */
class MachineExportsTest {
    private static final Plan PLAN = MachinePlans.glass();

    @TempDir
    Path folder;

    private static List<String> lastColumns(Table table, int columns) {
        return Stream.<List<?>>concat(Stream.of(table.headings()), table.rows().stream())
                .map(row -> row.subList(row.size() - columns, row.size()).stream()
                        .map(cell -> cell instanceof BigDecimal number ? Numbers.plain(number) : cell.toString())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void partsAreInTheOrderOfComingOff() {
        assertThat(lastColumns(PlanTables.parts(PLAN), 8))
                .map(row -> String.join("|", List.of(row.split("\\|", -1)).subList(0, 3)))
                .containsExactly("rack|number_on_rack|comes_off", "A|1|1", "B|1|2", "A|2|3", "A|3|1", "A|4|2", "||3");
    }

    @Test
    void theStockAddsUpToTheCostAndCarriesItsDefects() {
        assertThat(lastColumns(PlanTables.all(PLAN).get(2), 4))
                .containsExactly(
                        "cost|unit|defects|last_sheet_charged_to",
                        "120|mm|500, 2800, 2 x 2; 5900, 700, 300 x 400|",
                        "280|mm||2000");
        assertThat(lastColumns(PlanTables.all(PLAN).get(3), 1)).startsWith("defects", "1900, 700, 100 x 400", "");
    }

    @Test
    void theDxfHasDefectsOnTheirOwnLayerWithinTheSheet() throws IOException {
        DxfExport.write(PLAN, folder, share -> {});
        String dxf = Files.readString(folder.resolve("G7K2QX-001-x1.dxf")).replace("\r\n", " ");

        assertThat(dxf)
                .contains("LAYER 2 DEFECTS", "VERTEX 8 DEFECTS 10 502 20 2802", "VERTEX 8 DEFECTS 10 6000 20 1100")
                .containsSubsequence("1 Door [A] 1", "3 Shelf [B] 1", "1 Door [A] 2");
    }
}
