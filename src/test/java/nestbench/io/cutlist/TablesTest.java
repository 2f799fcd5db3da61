package nestbench.io.cutlist;

import static nestbench.io.cutlist.Lists.items;
import static nestbench.io.cutlist.Lists.notes;
import static nestbench.io.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            [SETTINGS]¶mode,kerf¶2d,3¶[STOCK]¶name,length,width¶Ply,2440,1220¶[PARTS]¶length,width,qty¶800,400,2 ⇒ 800x400 2 ⇒ 2440 × 1220
            panels {¶Length,Width,Qty¶800,400,2¶}¶stock {¶Length,Width,Qty¶2440,1220,9¶}¶cutThickness 3        ⇒ 800x400 2 ⇒ 2440 × 1220
            Name,L,W¶A,800,400¶Stock¶Name,L,W¶Ply,2440,1220                                                    ⇒ A 800x400 1 ⇒ 2440 × 1220
            Sheet length,Sheet width,Qty¶2440,1220,5¶Name,Length,Width¶A,800,400                               ⇒ A 800x400 1 ⇒ 2440 × 1220
            Sheets:¶2440 x 1220¶Parts:¶800 x 400, 2 pcs                                                        ⇒ 800x400 2 ⇒ 2440 × 1220
            K;3¶@;Length;Width;Quantity¶S;2440;1220¶@;Length;Width;Quantity;Label¶P;800;400;6;A                ⇒ A 800x400 6 ⇒ 2440 × 1220
            N,Plan¶K,3¶S,2440,1220,4¶P,800,400,6,Door                                                          ⇒ Door 800x400 6 ⇒ 2440 × 1220
            Parts,,,,Stock,,¶L,W,Qty,,L,W,Qty¶800,400,2,,2440,1220,9¶700,300,1,,,,                             ⇒ 800x400 2 + 700x300 1 ⇒ 2440 × 1220
            """)
    void stockAndPartsInOneFileEachGoToTheirTable(String text, String items, String sheet) {
        assertThat(items(read(text))).isEqualTo(items);
        assertThat(notes(read(text))).contains("in a table of stock");
        assertThat(read(text, Choices.NONE, new Destination(Target.SHEETS, null, Set.of()))
                        .job()
                        .sheets())
                .extracting(stock -> stock.size().label())
                .containsExactly(sheet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            Name,L,W,,Name,L,W¶A,720,560,,B,600,400¶,,,,C,500,400                  ⇒ A 720x560 1 + B 600x400 1 + C 500x400 1
            L,W,Qty,L,W,Qty¶720,560,1,600,400,2¶Total,,1,500,400,3                 ⇒ 720x560 1 + 600x400 2 + 500x400 3
            Oak 18,,,,MDF 6,,¶L,W,Qty,,L,W,Qty¶720,560,1,,600,400,2                ⇒ 720x560 1 Oak 18 + 600x400 2 MDF 6
            Material: U702¶L,W¶720,560¶White 18¶L,W¶600,400                        ⇒ 720x560 1 U702 + 600x400 1 White 18
            Name,L,W,,Cut length,Cut width,Qty¶A,720,560,,718,559,2                ⇒ A 718x559 2
            Platten¶Name,L,B¶A,720,560¶Leisten¶Name,L,B¶B,600,40                   ⇒ A 720x560 1 + B 600x40 1
            Order,123,456¶Stock¶Name,L,W¶A,720,560                                 ⇒ A 720x560 1
            Name,L,W¶A,720,560¶Hardware¶Handle,160,32¶Doors¶B,600,400              ⇒ A 720x560 1 + B 600x400 1
            Name,L,W,Qty¶A,720,560,1¶Summary by thickness,,,¶18 mm,2,0.4,1         ⇒ A 720x560 1
            """)
    void everyTableOfPartsIsRead(String text, String items) {
        assertThat(items(read(text))).isEqualTo(items);
    }

    @Test
    void thePlannerCanStillChooseATableThatIsSkipped() {
        String text = "[STOCK]¶L,W¶2440,1220¶[PARTS]¶L,W¶800,400";
        Choices stock = new Choices(2, null, false, null, null, null, Map.of(6, false));
        assertThat(items(read(text, stock, Destination.NEW_ORDER))).isEqualTo("2440x1220 1");
    }

    @Test
    void aFaultInTheSecondTableNamesARowThatTheNoteExplains() {
        assertThat(notes(read("L,W,Qty,,L,W,Qty¶720,560,1,,6OO,400,2")))
                .contains("ERROR Row 102, column A (L)", "columns E to G is read below the first, with 100 added");
    }
}
