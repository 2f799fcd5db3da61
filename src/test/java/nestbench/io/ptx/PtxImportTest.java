package nestbench.io.ptx;

import static nestbench.Fixtures.length;
import static nestbench.Fixtures.rect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.service.files.PtxFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PtxImportTest {
    private static String text(String name) throws IOException {
        return Files.readString(Fixtures.resource("ptx/" + name + ".ptx"));
    }

    private static PtxFiles.Read read(String text) {
        return PtxFiles.read("saw.ptx", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Plan planOf(String text) {
        PtxFiles.Read read = read(text);
        assertThat(read.fault()).isEmpty();
        return read.opened().plan();
    }

    @Test
    void partsBoardsAndRulesBecomeAJob() throws IOException {
        Job expected = Fixtures.job("""
                {"format": 2, "name": "Hall wardrobe",
                 "rules": {"kerf": 4, "trim": {"left": 12, "right": 0, "bottom": 10, "top": 5}, "maxStages": 3, "firstCut": "length",
                           "trimming": "none", "minOffcut": {"length": 2988, "width": 236},
                           "saw": {"book": 3, "load": 45, "cut": 8, "turn": 10}},
                 "materials": [{"id": "ASH19", "thickness": 19}], "bands": [{"id": "ABS 2", "thickness": 2}],
                 "sheets": [{"id": "ASH19/01", "material": "ASH19", "length": 3000, "width": 1000, "cost": 60}],
                 "remnants": [{"id": "REST", "material": "ASH19", "length": 800, "width": 600, "quantity": 1, "place": "Bin 4",
                               "trim": {"left": 12, "right": 0, "bottom": 10, "top": 5}}],
                 "items": [{"id": "END", "material": "ASH19", "length": 900, "width": 502, "quantity": 6, "rotate": false,
                            "order": "Smith", "bands": {"length1": "ABS 2"}},
                           {"id": "RAIL", "material": "ASH19", "length": 400, "width": 240, "quantity": 4}]}
                """);
        assertThat(new String(JsonFiles.bytesOf(planOf(text("trims-as-rows")).job()), StandardCharsets.UTF_8))
                .isEqualTo(new String(JsonFiles.bytesOf(expected), StandardCharsets.UTF_8));
    }

    @Test
    void eachWayOfStatingTrimsPutsThePartsInTheSamePlaces() throws IOException {
        String asRows = text("trims-as-rows");
        String onlyInTheMaterial =
                asRows.replaceAll("CUTS.*(,9\\d,|MAIN).*\n", "").replace(" 1, 237.0", "92, 237.0");
        String whole = asRows.replace("91,   6.0", "91,10")
                .replace("92,   8.0", "92,12")
                .replace(" 1, 237.0", ",237.0");
        for (String text : List.of(
                asRows,
                onlyInTheMaterial,
                whole,
                asRows.toLowerCase(Locale.ROOT).replace("\n", "\r\n"))) {
            assertThat(planOf(text).layouts()).singleElement().satisfies(layout -> {
                assertThat(layout.count()).isEqualTo(2);
                assertThat(layout.parts())
                        .extracting(Part::bounds)
                        .containsExactly(
                                rect(12, 10, 900, 500),
                                rect(916, 10, 900, 500),
                                rect(1820, 10, 900, 500),
                                rect(12, 514, 400, 240),
                                rect(416, 514, 400, 240));
            });
        }
    }

    @Test
    void headCutsEqualPartsInABookAndGrainAcrossAreRead() throws IOException {
        Plan plan = planOf(text("head-cuts-and-equal-parts"));
        assertThat(plan.job().unit()).isEqualTo(Unit.IN);
        assertThat(plan.job().items())
                .extracting(
                        item -> item.name() + " " + item.shape().label() + " " + item.material() + " +" + item.extra())
                .containsExactly(
                        "Shelf, left 30.5 × 11.25 3/4\" ply +0",
                        "Shelf, right 30.5 × 11.25 3/4\" ply +0",
                        "Door 40 × 20 3/4\" ply +1");
        assertThat(plan.layouts())
                .extracting(Layout::yieldPerSheet)
                .containsExactly(Map.of("1", 2, "3", 1), Map.of("1", 1, "2", 1, "3", 1));
        assertThat(plan.layouts().get(0).parts().get(2).bounds()).isEqualTo(rect(31.375, 0.25, 40, 20));
        assertThat(plan.job().sheets().get(0).available()).isEqualTo(2);
    }

    @Test
    void aStripThatIsRoundedStillHoldsItsPartsAtTheirExactSize() throws IOException {
        Plan plan = planOf(text("trims-as-rows").replace("END,1,900.0,500.0", "END,1,900.05,500.06"));
        assertThat(plan.layouts().get(0).parts().get(1).bounds()).isEqualTo(rect(916.05, 10, 900.05, 500.06));
    }

    @Test
    void finishedSizesThatNoBandAccountsForLeaveTheSizesToCut() throws IOException {
        Opened opened = read(text("trims-as-rows").replace("900.0,502.0", "903.0,502.0"))
                .opened();
        assertThat(opened.job().items().get(0).finish().size()).isEqualTo(new Size(length("900"), length("500")));
        assertThat(opened.warnings()).singleElement().asString().contains("finished sizes are not kept");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            2, 900.0, 3, 1  ⇒ 2, 890.0, 3, 1  ⇒ line 16, CUTS size: the piece is 890 × 500, and its part is 900 × 500
            2, 900.0, 3, 1  ⇒ 2, 900.0, 4, 1  ⇒ line 16, CUTS size: with a kerf of 4, this piece does not fit
            2, 900.0, 3, 1  ⇒ 2, 900.0, 2, 1  ⇒ line 4, PARTS_REQ quantity: 6 are ordered, and the patterns cut 4
            2, 900.0, 3, 1  ⇒ 2, 900.0, 3, 7  ⇒ line 16, CUTS part: "7" is the index of no PARTS_REQ record
            11, 3, 240.0    ⇒ 11, 5, 240.0    ⇒ line 22, CUTS function: 5 divides no piece
            900.0,500.0,6,0,0,1 ⇒ 900.0,500.0,6,0,0,2 ⇒ lies across its grain
            """)
    void aFaultInThePatternsLosesOnlyThem(String old, String changed, String fault) throws IOException {
        PtxFiles.Read read = read(text("trims-as-rows").replace(old, changed));
        assertThat(read.fault().orElseThrow()).contains(fault);
        assertThat(read.opened().plan()).isNull();
        assertThat(read.opened().job().items()).extracting(Item::ordered).containsExactly(6, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            END,1,900.0    ⇒ END,1,9OO     ⇒ saw.ptx, line 4, PARTS_REQ length: "9OO" is not a number
            END,1,900.0    ⇒ END,1,0       ⇒ line 4, PARTS_REQ length: 0 is not a size
            END,1,900.0    ⇒ END,3,900.0   ⇒ line 4, PARTS_REQ material: "3" is the index of no MATERIALS record
            1,2,RAIL       ⇒ 1,1,RAIL      ⇒ line 5, PARTS_REQ index: "1" is already the id
            800.0,600.0    ⇒ 800.0,0       ⇒ line 8, BOARDS width: 0 is not a size
            HEADER         ⇒ TITLE         ⇒ has no HEADER record
            WARDROBE,0     ⇒ WARDROBE,2    ⇒ line 1, HEADER units: 2 is out of range
            """)
    void aFaultInTheJobNamesItsLine(String old, String changed, String message) throws IOException {
        String text = text("trims-as-rows").replace(old, changed);
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRecordOfAnUnknownKindIsNamed() throws IOException {
        assertThat(read(text("trims-as-rows").replace("PARTS_REQ,1,2", "PART_REQ,1,2"))
                        .opened()
                        .warnings())
                .contains("Line 5 is skipped, as is any other of an unknown kind: \"PART_REQ\".");
    }
}
