package nestbench.io.cutlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import nestbench.MachinePlans;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.export.ExportFormat;
import nestbench.io.grid.Note;
import nestbench.typed.TypedDefects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RacksAndDefectsTest {
    private static CutList stock(String text) {
        return Lists.read(text, Choices.NONE, new Destination(Target.SHEETS, null, Set.of()));
    }

    private static List<String> racks(CutList list) {
        assertThat(list.isReady()).as(Lists.notes(list)).isTrue();
        return list.job().items().stream()
                .map(item -> item.name() + " " + item.quantity() + " " + item.rack())
                .toList();
    }

    private static List<String> defects(CutList list) {
        assertThat(list.isReady()).as(Lists.notes(list)).isTrue();
        return list.job().stock().stream()
                .map(row -> TypedDefects.format(row.defects(), list.job().unit()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rack", "Rack no.", "STACK_ID", "Gestell", "料架号", "架号"})
    void aColumnOfRacksIsReadAndPointedOut(String heading) {
        CutList list = Lists.read(
                "Name,Length,Width,Qty," + heading + "¶Door,900,600,2,07¶Light,500,400,1,ditto¶Shelf,800,200,3,");
        assertThat(racks(list)).containsExactly("Door 2 07", "Light 1 07", "Shelf 3 ");
        assertThat(Lists.notes(list)).contains("Column E (" + heading + ") gives racks");
    }

    @Test
    void aRepeatedRowJoinsOnlyTheLastOnItsRack() {
        assertThat(racks(Lists.read(
                        "Id,Name,Length,Width,Qty,Rack¶1,Door,900,600,1,A¶2,Light,500,400,1,B¶1,Door,900,600,2,A"
                                + "¶3,Shelf,800,200,1,A¶1,Door,900,600,4,A¶1,Door,900,600,1,A")))
                .containsExactly("Door 3 A", "Light 1 B", "Shelf 1 A", "Door 5 A");
    }

    @Test
    void aDecimalPointInADefectDoesNotShrinkTheSheet() {
        CutList list = stock("Length→Width→Defects¶6.000→3.210→1.5, 2, 1 x 1");
        assertThat(list.notes()).extracting(Note::topic).contains(Note.Topic.DECIMAL_MARK);
        assertThat(list.job().sheets().get(0).size().label()).isEqualTo("6000 × 3210");
    }

    @Test
    void inAListOfStockARackIsAPlace() {
        assertThat(stock("Length,Width,Rack¶3000,2000,B4").job().sheets().get(0).place())
                .isEqualTo("B4");
    }

    @Test
    void defectsFollowTheListsUnitAndDecimalMark() {
        assertThat(
                        defects(
                                stock(
                                        "Länge;Breite;Fehler¶3000;2000;\"1.250, 300, 4,5 x 3; 0, 0, 9 x 9\"¶3000,5;2000;keine¶3000;2000;-")))
                .containsExactly("1250, 300, 4.5 x 3; 0, 0, 9 x 9", "", "");
        assertThat(defects(stock("Length (in)→Width (in)→Defects¶96→48→16 1/2, 12, 1/4 x 1")))
                .containsExactly("16 1/2, 12, 1/4 x 1");
        assertThat(defects(stock("长度(mm)→宽度(mm)→缺陷(cm)¶3000→2000→41，30，1×2"))).containsExactly("410, 300, 10 x 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scratched         | ERROR    | "scratched" is not a defect
            3100, 20, 4 x 3   | ERROR    | the defect at 3100, 20 lies outside the stock
            1.250, 300, 4 x 3 | QUESTION | "1.250" could mean 1250 or 1.25
            """)
    void aDoubtfulDefectStopsTheImportAtItsCell(String cell, Note.Kind kind, String message) {
        assertThat(stock("Length→Width→Defects¶3000→2000→" + cell).notes())
                .filteredOn(note -> note.kind().stopsTheImport())
                .singleElement()
                .satisfies(note -> {
                    assertThat(List.of(note.kind(), note.row(), note.column())).containsExactly(kind, 2, 2);
                    assertThat(note.text()).contains(message);
                });
    }

    @Test
    void ourOwnWorkbookComesBackWithItsRacksAndDefects(@TempDir Path folder) {
        Path file = folder.resolve("plan.xlsx");
        ExportFormat.XLSX.write(MachinePlans.glass(), file);
        Function<Target, CutList> table = target -> CutList.read(
                ListFile.of(file).cells(Framing.UNKNOWN, target),
                Choices.NONE,
                new Destination(target, null, Set.of()));

        assertThat(racks(table.apply(Target.ITEMS))).containsExactly("Door 2 A", "Shelf 1 B", "Light 6 A", "Strip 3 ");
        assertThat(defects(table.apply(Target.REMNANTS))).startsWith("1900, 700, 100 x 400", "");
        assertThat(defects(table.apply(Target.SHEETS))).containsExactly("500, 2800, 2 x 2; 5900, 700, 300 x 400", "");
        // The worksheet's cost is that of all the pieces.
        assertThat(table.apply(Target.SHEETS).job().sheets()).allMatch(sheet -> sheet.cost() == null);
    }
}
