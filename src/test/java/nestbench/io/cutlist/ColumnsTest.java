package nestbench.io.cutlist;

import static nestbench.io.cutlist.Lists.bands;
import static nestbench.io.cutlist.Lists.items;
import static nestbench.io.cutlist.Lists.notes;
import static nestbench.io.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            Name,MATERIALCODE,L,W¶A,ASH,720,560                                    ⇒ A 720x560 1 ASH
            Name,Mat_No,L,W¶A,1145,720,560                                         ⇒ A 720x560 1 1145
            Teil;Plattenmaterial;Plattenlänge;Plattenbreite;Menge¶A;U702;720;560;2 ⇒ A 720x560 2 U702
            Name,Board length,Board width,Required qty¶A,720,560,3                 ⇒ A 720x560 3
            Name,L,W,Board length,Board width¶A,720,560,2800,2070                  ⇒ A 720x560 1
            Name,L,W,Material thickness¶A,720,560,18                               ⇒ A 720x560 1 18
            item_id,item_material,item_num,item_length,item_width¶7,YW,3,720,560   ⇒ 720x560 3 YW
            item_name,item_num,item_length,item_width¶A,4,720,560¶B,2,600,400      ⇒ A 720x560 4 + B 600x400 2
            item_num,length,width¶101,720,560¶102,600,400                          ⇒ 720x560 1 + 600x400 1
            Name,L,W,Rotation lock¶A,720,560,yes¶B,600,400,no                      ⇒ A 720x560 1 grain + B 600x400 1
            Name,L,W,Ignore grain¶A,720,560,yes¶B,600,400,no                       ⇒ A 720x560 1 + B 600x400 1 grain
            Name;L;B;Richtung¶A;720;560;Q¶B;600;400;L                              ⇒ A 560x720 1 grain + B 600x400 1 grain
            Name,L,W,Grain¶A,720,560,Fixed¶B,600,400,Rotatable                     ⇒ A 720x560 1 grain + B 600x400 1
            Name,L,W,Can Rotate¶A,720,560,SameAsSheet                              ⇒ A 720x560 1 grain
            Name,L,W,Exclude¶A,720,560,yes¶B,600,400,                              ⇒ B 600x400 1
            Name,L,W,Include in cut list¶A,720,560,0¶B,600,400,1                   ⇒ B 600x400 1
            Thing,L,W¶Cheek,720,560¶Step,600,400                                   ⇒ Cheek 720x560 1 + Step 600x400 1
            Nome;L;A;Qtd¶A;720;560;2                                               ⇒ A 720x560 2
            Name,X,Y,Z,Qty¶A,720,560,18,2                                          ⇒ A 720x560 2 18
            Name,Width,Height,X,Y¶A,720,560,0,1200                                 ⇒ A 720x560 1
            Name,Size (W x L),,Qty¶A,560,720,2                                     ⇒ A 720x560 2
            Quantity,,Dimensions,,,Thickness,m2,¶2 x,,600,x,300,18,0.36,           ⇒ 600x300 2 18
            Name,Dimensions,,,,¶A,18,x,720,x,560                                   ⇒ A 720x560 1 18
            Mark,Profile,Length,Qty,Grade¶p1,PL10*200,1200,4,S235¶b1,HEA200,6000,1,S235 ⇒ 1200x200 4 S235 10
            零件号,规格,长度(cm),数量¶1,-12X300,45,2¶2,PL200*10,50,1               ⇒ cm: 45x30 2 12 + 50x20 1 10
            Description,Length,Width¶Gusset,300,200                                ⇒ Gusset 300x200 1
            Profile,Length,Width¶PL8,300,200                                       ⇒ 300x200 1 8
            PL10*200;1200;4¶PL12*150;800;2                                         ⇒ 1200x200 4 10 + 800x150 2 12
            PL10*200 L=1200 4 pcs¶PL12*150 800, 2 pcs                              ⇒ PL 200x1200 4 10 + PL 150x800 2 12
            Деталь;Довжина;Ширина;К-сть;Матеріал¶Бік;720;560;2;Дуб                 ⇒ Бік 720x560 2 Дуб
            Наименование;Длина, мм;Ширина, мм;Кол-во;Текстура¶Бок;720;560;2;да     ⇒ Бок 720x560 2 grain
            Наименование;Длина, см;Ширина, см;Кол-во¶Бок;72;56;2                   ⇒ cm: Бок 72x56 2
            nazwa;dlugosc;szerokosc;szt;grubość;materiał;obrót¶Bok;720;560;1;18;Biel;nie ⇒ Bok 720x560 1 Biel 18 grain
            MODÜL;PARÇA ADI;BOY;EN;ADET;MALZEME;DAMAR¶Alt;Kapak;716;596;1;Sunta;Evet ⇒ Kapak 716x596 1 Sunta grain
            L,W,Material¶720,560,White MFC¶600,400,white  mfc¶500,400,WHITE_MFC    ⇒ 720x560 1 White MFC + 600x400 1 White MFC + 500x400 1 White MFC
            L;W;Material;T¶720;560;Oak 18mm;18,0¶600;400;oak;18 mm¶500;400;Oak;1.8 ⇒ 720x560 1 Oak 18mm + 600x400 1 Oak 18mm + 500x400 1 Oak 1.8
            L,W,Material¶720,560,Ply B/BB¶600,400,Ply BB/B¶500,400,K01¶400,400,K1  ⇒ 720x560 1 Ply B/BB + 600x400 1 Ply BB/B + 500x400 1 K01 + 400x400 1 K1
            Name,L,W,Cabinet,Notes,Weight¶A,720,560,B1,drill,4¶B,600,400,B2,rush,3 ⇒ A 720x560 1 + B 600x400 1
            Teil;Länge;Breite;Anzahl;Rohplatte Länge;Rohplatte Breite¶A;400;300;2;2800;2070 ⇒ A 400x300 2
            Name,L,W,Qty,Sheet length,Sheet width¶A,720,560,2,2800,2070            ⇒ A 720x560 2
            Name,L,W,Qty,Cutting length (mm)¶A,400,300,2,1650                      ⇒ A 400x300 2
            Name,L,W,Cut length¶A,400,300,398                                      ⇒ A 398x300 1
            L,W,Material,Raw material size¶720,560,Oak,2800x2070                   ⇒ 720x560 1 Oak
            L,W,Material,Glass thickness¶720,560,MDF,4¶600,400,MDF,                ⇒ 720x560 1 MDF + 600x400 1 MDF
            L,W,Material,Handle colour,Grain match¶720,560,MDF,Red,No¶600,400,MDF,Blue,Yes ⇒ 720x560 1 MDF + 600x400 1 MDF
            Type,Name,L,W¶Sheet,Birch,2440,1220¶Part,A,720,560                     ⇒ A 720x560 1
            L,W,Material¶720,560,KIRMIZI¶600,400,Kırmızı                           ⇒ 720x560 1 KIRMIZI + 600x400 1 KIRMIZI
            L,W,T¶30,12,3/4                                                        ⇒ in: 30x12 1 3/4
            L,W,Grain¶720,560,1¶140,596,2¶600,400,0                                ⇒ 720x560 1 grain + 596x140 1 grain + 600x400 1
            Oak,Side,720,560,4¶MDF,Back,700,500,1                                  ⇒ Side 720x560 4 Oak + Back 700x500 1 MDF
            """)
    void headingsAreReadByTheirWordsAndValues(String text, String items) {
        CutList list = read(text);
        assertThat(items(list)).isEqualTo(items);
        assertThat(list.suggestions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            L,W,EB top,EB bottom,Edge left,RightEdgeBand¶720,560,A,B,C,D       ⇒ A|B|C|D
            L,W,BandingL1,Edging long 2,Tape S1,edge_w_2¶720,560,A,B,C,D       ⇒ A|B|C|D
            Длина;Ширина;Кромка L1;Кромка L2;Кромка W1;Кромка W2¶720;560;A;;C; ⇒ A||C|
            C;L;Fita C1;Fita C2;Fita L1;Fita L2¶720;560;A;;C;                  ⇒ A||C|
            Name,L,W,Banding,,,¶,,,L1,L2,W1,W2¶A,720,560,A,,,D                 ⇒ A|||D
            L,W,Banding¶720,560,1W-2L¶600,400,None¶500,400,L2 W1¶400,400,all   ⇒ Band|Band|Band| + ||| + |Band|Band| + Band|Band|Band|Band
            L,W,Edging,Edge material¶720,560,1L,Oak                            ⇒ Oak|||
            Boy;En;Uzun Bant;Kısa Bant¶720;560;2;1                             ⇒ Band|Band|Band|
            L,W,Edge L1,Edge L2¶720,560,ABS 2mm,abs 2                          ⇒ ABS 2mm|ABS 2mm||
            """)
    void bandsAreFoundHoweverTheirEdgesAreNamed(String text, String bands) {
        assertThat(bands(read(text))).isEqualTo(bands);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            Name,L,W,Foo¶A,720,560,W980¶B,600,400,U702             ⇒ a material  ⇒ name,length,width,material
            Name,L,W,Type¶A,720,560,Oak¶B,600,400,MDF              ⇒ a material  ⇒ name,length,width,material
            Foo,L,W¶Oak,720,560¶MDF,600,400                        ⇒ a material  ⇒ material,length,width
            L,W,Material,Foo¶720,560,MFC,White¶600,400,MFC,Grey    ⇒ a material  ⇒ length,width,material,colour
            L,W,Qty,Foo¶720,560,1,18¶600,400,1,8                   ⇒ a thickness ⇒ length,width,quantity,thickness
            L,W,Foo¶720,560,L¶600,400,¶500,400,W                   ⇒ a grain     ⇒ length,width,grain
            L,W,Qty,Foo¶720,560,2,1¶600,400,2,0                    ⇒ a grain or a switch ⇒ length,width,quantity,grain
            L,W,Grain,Foo¶720,560,no,true¶600,400,no,false         ⇒ a switch    ⇒ length,width,grain,enabled
            L,W,Qty,Foo,Bar¶720,560,1,718,559¶600,400,1,598,399    ⇒ a second length and width ⇒ ignore,ignore,quantity,length,width
            L,W,Qty,Foo¶720,560,1,3¶600,400,2,3                    ⇒ a count     ⇒ length,width,quantity,sets
            L,W,Qty,Qty for all¶720,560,1,3¶600,400,2,6            ⇒ a count     ⇒ length,width,ignore,quantity
            L,W,Foo¶720,560,ABS 2¶600,400,                         ⇒ edge bands  ⇒ length,width,length1
            L,W,Edging¶720,560,Oak¶600,400,                        ⇒ edge bands  ⇒ length,width,edges
            Name,L,W,Foo¶A,720,560,Panel¶B,160,32,Hardware         ⇒ as hardware ⇒ name,length,width,kind
            L,W,Material,Code¶720,560,MFC,H1¶600,400,MFC,W2¶500,400,MFC,W2 ⇒ a material ⇒ length,width,material,colour
            L,W,Qty,Cabinet qty¶720,560,2,3¶600,400,1,4            ⇒ a count     ⇒ length,width,quantity,sets
            L,W,Status¶720,560,Open¶600,400,Cancelled              ⇒ a switch    ⇒ length,width,disabled
            L,W,Cut?¶720,560,Y¶600,400,N                           ⇒ a switch    ⇒ length,width,enabled
            L,W,Oversize¶720,560,10¶600,400,0                      ⇒ an allowance ⇒ length,width,allowance
            720,560,4,yes¶600,400,2,no                             ⇒ a grain or a switch ⇒ length,width,quantity,grain
            """)
    void aColumnThatIsLeftOutIsJudgedByItsValues(String text, String looksLike, String columns) {
        CutList list = read(text);
        assertThat(list.isReady()).as(notes(list)).isTrue();
        assertThat(list.suggestions()).singleElement().satisfies(suggestion -> {
            assertThat(suggestion.note().text()).contains(looksLike);
            assertThat(suggestion.fields()).extracting(Field::key).containsExactly(columns.split(","));
        });
        assertThat(read(text, Choices.NONE.withColumns(list.columns()), Destination.NEW_ORDER)
                        .suggestions())
                .isEmpty();
    }

    @Test
    void aMaterialThatChangesOnlyFarDownIsStillAskedAbout() {
        assertThat(read("Name,L,W,Foo¶" + "A,720,560,W980¶".repeat(5_000) + "B,600,400,U702¶".repeat(50))
                        .suggestions())
                .hasSize(1);
    }
}
