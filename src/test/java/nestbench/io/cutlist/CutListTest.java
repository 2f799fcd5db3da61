package nestbench.io.cutlist;

import static nestbench.io.cutlist.Lists.items;
import static nestbench.io.cutlist.Lists.notes;
import static nestbench.io.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.Numbers;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Bands;
import nestbench.model.job.Job;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            QTY , width,Part Name,LENGTH¶4,560,Side,720                           ⇒ Side 720x560 4
            Désignation;Qté;L;l;Ép.;Matière;Sens du fil¶Côté;2;720;560;19;Chêne;oui ⇒ Côté 720x560 2 Chêne 19 grain
            Pieza;Largo (cm);Ancho (cm);Cantidad;Veta¶Lado;72;56;2;No             ⇒ cm: Lado 72x56 2
            Nombre;Longueur;Largeur¶4;720;560                                     ⇒ 720x560 4
            Nombre;Largo;Ancho;Cant.¶Lado;720;560;4                               ⇒ Lado 720x560 4
            Teil;Länge in mm;Zuschnittbreite;Stk.;drehbar¶A;720;560;2;nein         ⇒ A 720x560 2 grain
            长度 Length,宽度 Width,数量 Qty,是否旋转¶720,560,4,否                   ⇒ 720x560 4 grain
            Part_Length_mm,PartWidth,cut qty¶720,560,4                            ⇒ 720x560 4
            ;Fertigmaß;;Zuschnitt;;¶Teil;Länge;Breite;Länge;Breite;Stk¶A;720;560;718;559;2 ⇒ A 718x559 2
            Name,Size,,Qty¶,L,W,¶,cm,cm,pcs¶A,72,56,4                             ⇒ cm: A 72x56 4
            Customer:,Smith¶Sheet size,2800x2070¶All sizes in cm,¶Name,Size,Qty¶A,72x56,2 ⇒ cm: A 72x56 2
            | Name | L (cm) | W | Qty |¶|---|---|---|---|¶| A | 72 | 56 | 4 |     ⇒ cm: A 72x56 4
            Name       Length  Width  Qty¶Left side  720     560    4             ⇒ Left side 720x560 4
            Name, Length, Width, Qty¶ "Shelf, loose", 720, 560, 4                 ⇒ Shelf, loose 720x560 4
            Name,Length,Width,Height,Qty¶A,720,560,18,4                           ⇒ A 720x560 4 18
            Length,Width,Thickness,Material¶720,560,18.0,Oak 18¶720,560,8,Oak 18  ⇒ 720x560 1 Oak 18 + 720x560 1 Oak 18 8
            名称,规格(mm),数量(件),材质¶甲,10×990×235,2,Q235¶乙,Φ140*3,5,Q235       ⇒ 甲 990x235 2 Q235 10 + 乙 Ø140 5 Q235 3
            Length,Width,Diameter,Qty¶720,560,0,1¶,,140,2                         ⇒ 720x560 1 + Ø140 2
            Length,Width,Unit¶72,56,cm¶1.2,0.5,m                                  ⇒ 720x560 1 + 1200x500 1
            Size,Qty¶72 x 56 cm,4 pcs¶30" x 10",x2                                ⇒ 720x560 4 + 762x254 2
            Length,Width¶30 1/2,24                                                ⇒ in: 30.5x24 1
            Length,Width¶30",24                                                   ⇒ in: 30x24 1
            Length,Width,Qty¶7.2E2,563.4999999999999,3.0000000000000004           ⇒ 720x563.5 3
            L;W;Qty¶1,250;560.5;1,000                                             ⇒ 1250x560.5 1000
            L;W;Qty¶1.250;560,5;4¶1 250,5;1'200;2                                 ⇒ 1250x560.5 4 + 1250.5x1200 2
            L;W¶720,000;5,000¶600,500;400,000                                     ⇒ 720x5 1 + 600.5x400 1
            L;W;Qty¶1.250;560;1.250                                               ⇒ 1250x560 1250
            L (in);W (in)¶27,375;2,125                                            ⇒ in: 27.375x2.125 1
            L (m),W (m)¶1.250,0.6                                                 ⇒ 1250x600 1
            Length,Width,Can rotate¶720,560,yes¶720,560,no                        ⇒ 720x560 1 + 720x560 1 grain
            Length,Width,Grain¶720,560,yes¶720,560,no¶720,560,¶720,560,W          ⇒ 720x560 1 grain + 720x560 1 + 720x560 1 + 560x720 1 grain
            WIDTH,HEIGHT,ORIENTED¶950.0,885.0,1.0¶904.0,805.0,0.0                 ⇒ 950x885 1 grain + 904x805 1
            Length,Width,Can rotate¶720,560,x¶500,400,                            ⇒ 720x560 1 + 500x400 1 grain
            Name,L,W,Material¶"Big" door,720,560,A¶B,600,400,"¶C,500,400,"¶D,400,400,A ⇒ "Big" door 720x560 1 A + B 600x400 1 A + C 500x400 1 A + D 400x400 1 A
            Name,L,W¶Total depth filler,720,60¶Total,720,60                       ⇒ Total depth filler 720x60 1
            720,560,4¶563.5,540,6                                                 ⇒ 720x560 4 + 563.5x540 6
            Side→720→560→4¶Shelf→563,5→540→6                                      ⇒ Side 720x560 4 + Shelf 563.5x540 6
            1;Side;720;560;18;4¶2;Shelf;563,5;540;18;6                            ⇒ Side 720x560 4 18 + Shelf 563.5x540 6 18
            Side,720x560,4,Oak                                                    ⇒ Side 720x560 4 Oak
            Left side 720 560 4¶Shelf 563,5 540 6                                 ⇒ Left side 720x560 4 + Shelf 563.5x540 6
            Hi,¶- Side: 720 x 560, 4 pcs¶- Shelf 563,5 x 540 (x6)¶Call 0171 234   ⇒ Side 720x560 4 + Shelf 563.5x540 6
            2 doors 715x396¶3x 600x400¶2 off 500 x 300¶Box 720x560 qty 3          ⇒ doors 715x396 2 + 600x400 3 + 500x300 2 + Box 720x560 3
            4 x 720 x 560¶2 x 600 x 90                                            ⇒ 720x560 4 + 600x90 2
            100 x 200 x 500                                                       ⇒ 100x200 500
            720x560x18x4¶600x400x3 2 pcs                                          ⇒ 720x560 4 18 + 600x400 2 3
            720x560x4, 600x400x2; Φ140 x 500                                      ⇒ 720x560 4 + 600x400 2 + Ø140 500
            侧板 720*560 4块¶层板 ５６３＊５４０＝６                                 ⇒ 侧板 720x560 4 + 层板 563x540 6
            Size (W x L),Qty,Grain¶560x720,4,yes                                  ⇒ 720x560 4 grain
            规格(厚*宽*长),数量¶18*560*720,4                                      ⇒ 720x560 4 18
            T x W x L (in),Qty¶3/4 x 11 x 30,2                                    ⇒ in: 30x11 2 3/4
            Length x Width,Qty¶720x15x18,2¶PL10x200x300,1¶-20×300×400,1¶250 dia,3 ⇒ 720x15 2 18 + 200x300 1 10 + 300x400 1 20 + Ø250 3
            高,宽,纹理¶720,396,竖纹¶140,596,横纹                                  ⇒ 720x396 1 grain + 596x140 1 grain
            Width,Height,Grain¶396,720,vertical¶596,140,horizontal                ⇒ 720x396 1 grain + 596x140 1 grain
            Size (W x H),Grain¶396x720,v¶596x140,h                                ⇒ 720x396 1 grain + 596x140 1 grain
            Base;Altura;Pzas;Vidrio¶600;900;2;Claro                               ⇒ 600x900 2 Claro
            Désignation;Nombre;Longueur;Largeur¶Côté;4;720;560                    ⇒ Côté 720x560 4
            L;B;D;Anz.¶720;560;19;2                                               ⇒ 720x560 2 19
            L,W,Qty per set,Sets¶720,560,2,3¶600,400,1 pair,¶500,400,two,2        ⇒ 720x560 6 + 600x400 2 + 500x400 4
            长,宽,每套数量,套数,总数量¶720,560,2,1,2                              ⇒ 720x560 2
            L,W,Material,Colour¶720,560,MFC,white¶720,560,MFC,grey                ⇒ 720x560 1 MFC white + 720x560 1 MFC grey
            L,W,Material,Grade¶720,560,Steel,S235¶600,400,Steel,S235              ⇒ 720x560 1 Steel + 600x400 1 Steel
            L;W;Material;T¶720;560;Oak;18¶600;400;同上;〃¶500;400;ditto;6         ⇒ 720x560 1 Oak 18 + 600x400 1 Oak 18 + 500x400 1 Oak 6
            Name,L,W¶18mm Oak,,¶A,720,560¶Drawers,,¶B,600,90¶MDF:,,¶C,700,500     ⇒ A 720x560 1 18mm Oak + B 600x90 1 18mm Oak + C 700x500 1 MDF
            L,W,Qty,Material¶720,560,1,Oak¶600,400,0,Ash¶500,400,1,ditto          ⇒ 720x560 1 Oak + 500x400 1 Ash
            Kitchen in oak¶Name,L,W¶A,720,560¶Kerf 3 mm¶3 sheets of 2800x2070     ⇒ A 720x560 1
            Side two 720x560¶Dos 700x500                                          ⇒ Side two 720x560 1 + Dos 700x500 1
            L,W,Colour¶720,560,#ff0000¶600,400,#00ff00                            ⇒ 720x560 1 + 600x400 1
            Oak¶720 x 560, 2 pcs¶6 mm ply¶700 x 500, 1 pc                         ⇒ 720x560 2 Oak + 700x500 1 6 mm ply
            侧板：720×560，2块¶层板 563*540*3块¶背板 700*500 两块                 ⇒ 侧板 720x560 2 + 层板 563x540 3 + 背板 700x500 2
            two doors 715x396¶Two-door top 800x560¶2 pairs of sides 720x560       ⇒ doors 715x396 2 + Two-door top 800x560 1 + sides 720x560 4
            2 de 720x560¶Disc 300 dia x 2¶Top 1m20 x 60 cm                        ⇒ 720x560 2 + Disc Ø300 2 + Top 1200x600 1
            PL10x200x300 2 pcs¶Bl. 20x300x400 3 Stk                               ⇒ PL 200x300 2 10 + Bl 300x400 3 20
            30 1/2 x 2-1/4 x 4¶2' 3 3/8" x 11¾" x 2                               ⇒ in: 30.5x2.25 4 + 27.375x11.75 2
            """)
    void ordinaryFormsAreReadRightly(String list, String items) {
        assertThat(items(read(list))).isEqualTo(items);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            Name;Length;Width¶A;1,250;560                  ⇒ QUESTION Row 2, column B (Length): "1,250" could mean 1250 or 1.25
            Length;Width¶1.250;560.5¶300;400,5             ⇒ QUESTION Row 2, column A (Length): "1.250" could mean
            Name;Length;Width¶A;2,100;396,5                ⇒ QUESTION Row 2, column B (Length): "2,100" could mean 2100 or 2.1
            Name;Length;Width¶A;720;396.5¶B;2.100;400      ⇒ QUESTION Row 3, column B (Length): "2.100" could mean
            Aine;Osa;Pituus;Leveys¶A;x;720;560¶A;z;600;400 ⇒ QUESTION The headings are not known. Are the columns: Material, Name, Length
            PL10*200, 4 pcs                                ⇒ ERROR Row 1: "PL10*200, 4 pcs" has no clear size
            Profile,Length¶PL10*2OO,1200                   ⇒ ERROR Row 2, column A (Profile): "PL10*2OO" is no plate
            Length,Width¶72 cm,560                         ⇒ QUESTION Some sizes have a unit and some have none
            720x560x18¶600x400x18                          ⇒ QUESTION There is no header, and the numbers could be
            2 x 72 x 56                                    ⇒ QUESTION There is no header, and the numbers could be
            720x560,4¶600x400,2                            ⇒ QUESTION Row 1, column C (Width): "560,4" may be a width and a quantity
            No.,Length,Width¶4,720,560¶2,600,400           ⇒ QUESTION No heading says quantity. Is it column A (No.)?
            Length,Width,How many?¶720,560,4               ⇒ QUESTION No heading says quantity. Is it column C
            Length,Width,Qty,Total qty¶720,560,4,12        ⇒ QUESTION Columns C (Qty) and D (Total qty) both
            Osa;Pituus;Leveys;Määrä¶Sivu;720;560;4         ⇒ QUESTION The headings are not known
            Height,Width,Depth¶720,560,300                 ⇒ QUESTION Columns B (Width), A (Height) and C (Depth)
            Length,Width,Length,Width¶720,560,718,559      ⇒ QUESTION Columns A (Length), B (Width) and C (Length)
            L,W,Grain direction¶600,400,v¶600,400,h        ⇒ QUESTION Column C (Grain direction) has grain both ways
            Glas 600 x 900 x 4                             ⇒ QUESTION There is no header, and the numbers could be
            L,W,Qty,Sets¶720,560,2,3                       ⇒ QUESTION Is the quantity in column C (Qty) to be multiplied by column D
            Name,L,W,Qty¶A,720,560,1¶Shelf 564x540 x4,,,   ⇒ ERROR Row 3: "Shelf 564x540 x4" has a size, but not in the columns
            L,W,Thickness¶720,560,2026-03-04               ⇒ ERROR Row 2, column C (Thickness): "2026-03-04" is a date
            侧板 720*560 二十三块                          ⇒ ERROR Row 1, column E (Quantity): "二十三" is not a number
            Name,Length,Width,Qty¶Shelf,563,5,540,6        ⇒ ERROR Row 2: it has more cells than the header
            Name  Length  Width  Qty¶Left side 720  560  4 ⇒ ERROR Row 2: its cells do not line up
            72O x 560 x 4¶600 x 400 x 2                    ⇒ ERROR Row 1: "72O x 560 x 4" has no clear size
            720 x 56O x 4                                  ⇒ ERROR Row 1: "720 x 56O x 4" has no clear size
            1 250 x 596 x 2                                ⇒ ERROR Row 1: "1 250 x 596 x 2" has no clear size
            Name,Length,Width¶A,720,                       ⇒ ERROR Row 2, column C (Width): a size is needed
            Name,Length,Width¶A,720,-5                     ⇒ ERROR Row 2, column C (Width): -5 is not a size
            Name,Length,Width¶A,#REF!,n/a                  ⇒ ERROR Row 2, column B (Length): "#REF!" is not a size
            Name,Length,Width¶A,200000,500                 ⇒ ERROR Row 2, column B (Length): 200000 mm is over the limit
            Length,Width¶301/2,20                          ⇒ ERROR Row 2, column A (Length): "301/2" is not an ordinary fraction
            Name,Size¶A,720                                ⇒ ERROR Row 2, column B (Size): "720" is not a whole size
            L,W,Qty¶720,560,600000¶720,500,600000          ⇒ ERROR Row 3, column C (Qty): 600000 takes the job past 1,000,000 parts
            L,W,Grain¶720,560,maybe                        ⇒ ERROR Row 2, column C (Grain): "maybe" is neither yes nor no
            L,W,Qty¶720,560,4¶Qty,L,W¶2,600,400            ⇒ ERROR Row 3: another table begins here
            Name,Length,Width                              ⇒ ERROR No row has a size
            ¶                                              ⇒ ERROR It is empty
            """)
    void whatIsUnclearOrWrongStopsTheImport(String text, String note) {
        CutList list = read(text);
        assertThat(notes(list)).contains(note);
        assertThat(list.isReady()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', quoteCharacter = '§', textBlock = """
            Kitchen¶L,W¶720,560                          ⇒ SKIPPED Row 1 skipped, above the header: "Kitchen"
            Name,L,W,Qty¶A,720,560,1¶Hinge,,,4           ⇒ SKIPPED Row 3 skipped, it has no size: "Hinge 4"
            L,W,Qty¶720,560,1¶600,400,0                  ⇒ SKIPPED Row 3 skipped, its quantity is 0
            L,W,Qty¶720,560,1¶L,W,Qty¶600,400,1          ⇒ SKIPPED Row 3 skipped, the header again
            L,W,Qty¶720,560,¶600,400,                    ⇒ DOUBT Rows 2, 3, column C (Qty): it is empty, and is read as 1
            L,W¶72,56                                    ⇒ DOUBT The list gives no unit, so it is read as millimetres
            L,W¶1.25,560                                 ⇒ DOUBT Row 2: 1.25 × 560 mm is very narrow
            L,W,Material¶720,560,Oak¶720,560,            ⇒ DOUBT Row 3, column C (Material): it is empty
            L,W,Can Rotate¶720,560,2                     ⇒ DOUBT Row 2, column C (Can Rotate): it is left to the material
            Name,L,W¶A,720,560¶Dowels 8x30 100 pcs,,      ⇒ SKIPPED Row 3 skipped, it has no size
            L,W¶720,560¶120cm,60                         ⇒ DOUBT Row 3, column B (W): it is read as millimetres, though the size beside it
            L,W,Grain¶720,560,vertical                   ⇒ DOUBT The direction in column C (Grain) is read as along the length
            Oak top 720x560 x2¶MDF back 700x500 x1       ⇒ DOUBT The names speak of several materials (oak, mdf)
            L,W,Qty,Colour¶720,560,1,red                 ⇒ REMARK Columns that are not used: D (Colour)
            """)
    void nothingIsSkippedOrGuessedInSilence(String text, String note) {
        CutList list = read(text);
        assertThat(notes(list)).contains(note);
        assertThat(list.isReady()).isTrue();
    }

    @Test
    void choicesAnswerTheQuestions() {
        Choices choices = Choices.NONE
                .withColumns(List.of(Field.WIDTH, Field.LENGTH, Field.GRAIN_V))
                .withDecimalMark(DecimalMark.COMMA)
                .withUnit(TypedUnit.M)
                .withMayTurn(false)
                .withRow(5, false);
        assertThat(items(read("a;b;c¶1,250;2;v¶1;2;h¶1;3;¶9;9;", choices, Destination.NEW_ORDER)))
                .isEqualTo("2000x1250 1 grain + 1000x2000 1 grain + 3000x1000 1 grain");
    }

    @Test
    void bandsFollowTheirEdgesWhenAPartIsTurnedToItsGrain() {
        assertThat(read("L,W,Grain,Edge Length 1,Edge Width 2¶720,560,across,ABS,Oak")
                        .job()
                        .items()
                        .get(0)
                        .bands())
                .isEqualTo(new Bands("", "Oak", "ABS", ""));
    }

    @Test
    void stockIsConvertedToTheJobsUnitAndGetsFreeIds() {
        Job job = read(
                        "Id;Länge (mm);Breite (mm);Bestand;Preis;Lagerplatz¶S1;2800;2070;;1.096,50 €;A3¶X;2440;1220;0;54;",
                        Choices.NONE,
                        new Destination(Target.SHEETS, Unit.CM, Set.of("S1")))
                .job();
        assertThat(job.sheets())
                .extracting(sheet -> String.join(
                        "|",
                        sheet.id(),
                        sheet.size().label(),
                        "" + sheet.quantity(),
                        Numbers.plain(sheet.price()),
                        sheet.place()))
                .containsExactly("S2|280 × 207|null|1096.5|A3", "X|244 × 122|0|54|");
    }

    @Test
    void onlyAWholeListIsKeptFromBeingPastedAsABlock() {
        assertThat(List.of("Length\tWidth\n720\t560", "720 x 560 x 4\n600 x 400 x 2"))
                .allMatch(ListFile::isCutList);
        assertThat(List.of("Side\t720\t560\nTop\t600\t400", "720\n560", "Oak\nAsh", "720x560", "563,5\n540,5", ""))
                .noneMatch(ListFile::isCutList);
    }
}
