package nestbench.io.cutlist;

import static nestbench.io.cutlist.Lists.bands;
import static nestbench.io.cutlist.Lists.items;
import static nestbench.io.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.WordFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KnownExportsTest {
    private static final int COLUMNS_OF_OPENCUTLIST = 28;

    static Stream<String> openCutListHeaders() {
        return WordFiles.read("exports.txt").stream()
                .filter(entry ->
                        entry.key().equals("headings") && entry.text().split("\\|").length == COLUMNS_OF_OPENCUTLIST)
                .map(entry -> entry.text().strip().replace(" | ", ";"));
    }

    @ParameterizedTest
    @MethodSource("openCutListHeaders")
    void openCutListIsReadInEachOfItsLanguages(String header) {
        String rows =
                "¶A;Top;2;1204 mm;604 mm;19 mm;1200 mm;600 mm;18 mm;0.72;Sheet Goods;Birch;x;;Top#1;oak look;;;A;B;C;D;;;Layer0"
                        + "¶B;Lid;1;504 mm;304 mm;19 mm;500 mm;300 mm;18 mm;0.15;Sheet Goods;Birch;y;;Lid#1;MDF look;;;;;;;;;Layer1"
                        + "¶C;Knob;4;40 mm;40 mm;20 mm;40 mm;40 mm;20 mm;;Hardware;Steel;;;;;;;;;;;;;Layer0";
        for (String spelt : List.of(header, header.toUpperCase(Locale.ROOT))) {
            CutList list = read(spelt + rows);
            assertThat(items(list)).isEqualTo("Top 1204x604 2 Birch 19 + Lid 504x304 1 Birch 19");
            assertThat(bands(list)).isEqualTo("A|B|C|D + |||");
            assertThat(list.suggestions()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            Type,Name,Length,Width,Quantity,Can Rotate (https://example.com),Material,Include Edging Thickness,Note 1,Long Expansion,Include in Optimization¶Input Panel,A,795 mm,400 mm,2,NoRotation,Oak,False,x,0 mm,True¶Input Panel,B,700 mm,400 mm,1,AllowRotation,Oak,True,y,0 mm,False ⇒ A 795x400 2 Oak grain
            Part #,Sub-Assembly,Description,Copies,Thickness(T),Width(W),Length(L),Material Type,Material Name,Can Rotate¶S-1,Base,Side,2,3/4",23",34 1/2",SG,Maple,yes ⇒ in: Side 34.5x23 2 Maple 3/4
            Part #,Description,Thick,Length(w/Grain),Width,Copies,Material Name,Can Rotate,Banding,<Info>,Notes¶1,Side,18,720,560,2,Oak,No,0W-1L,a,b ⇒ Side 720x560 2 Oak 18 grain
            Length→Width→Thickness→Quantity→Rotation→Name→Material→Banding¶720→560→18→2→L,L→Side→Pine→N,N ⇒ Side 720x560 2 Pine 18 grain
            "Part name","Quantity","Volume cm^3","Width mm","Length mm","Height mm","Mass kg","Material",¶"Side",2,7257,560,720,18,4,"Oak", ⇒ Side 720x560 2 Oak 18
            Name,Quantity,Bounding Box Length,Bounding Box Width,Sheet Metal Thickness¶Lid,2,720,560,2 ⇒ Lid 720x560 2 2
            Поз;Наименование;Кол-во;Заготовка;;Готовая деталь;¶;;;Длина[L];Ширина[W];Длина;Ширина¶1;Бок;2;718;559;720;560 ⇒ Бок 718x559 2
            Označení;Počet;Délka;Šířka¶Bok;2;720;560 ⇒ Bok 720x560 2
            N°;Название;Количество;Длина;Ширина;Пильная длина;Пильная ширина¶1;Бок;2;720;560;718;559 ⇒ Бок 718x559 2
            """)
    void otherProgramsAreReadWithNoQuestion(String text, String items) {
        CutList list = read(text);
        assertThat(items(list)).isEqualTo(items);
        assertThat(list.suggestions()).isEmpty();
    }
}
