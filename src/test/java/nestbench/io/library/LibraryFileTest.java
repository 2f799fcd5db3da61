package nestbench.io.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nestbench.Libraries;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.NamedMachine;
import nestbench.model.pricing.NumberStyle;
import nestbench.model.pricing.Shop;
import nestbench.typed.library.LibraryCells;
import nestbench.typed.library.LibraryReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LibraryFileTest {
    private static final Library HELD = Libraries.stored();

    @TempDir
    Path folder;

    /** "¶" ends a line. */
    private LibraryFile.Contents read(String text) throws IOException {
        return LibraryFile.read(Files.writeString(folder.resolve("list.csv"), text.replace('¶', '\n')), Unit.MM);
    }

    @ParameterizedTest
    @EnumSource(Unit.class)
    void aLibraryComesBackFromItsCellsAndItsWorkbook(Unit unit) {
        Library library = HELD.in(unit);
        LibraryCells cells = LibraryCells.of(library);
        LibraryReading reading = new LibraryReading(cells, Unit.MM);
        assertThat(reading.faults()).isEmpty();
        assertThat(reading.library())
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(library);

        LibraryFile.write(library, folder.resolve("library.xlsx"));
        LibraryFile.Contents back = LibraryFile.read(folder.resolve("library.xlsx"), Unit.MM);
        assertThat(back.warnings()).isEmpty();
        assertThat(LibraryCells.of(back.library())).isEqualTo(cells);
        assertThat(LibraryCells.of(back.addedTo(library))).isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            Material;Length;Width;Price¶Ash;2.800;2.070;96,50 €                ⇒ 2800 × 2070 96.5
            name;length;width;cost¶Ash;2,800;2070;1,096.50                     ⇒ 2800 × 2070 1096.5
            name,Length (in),Width [in],Cost (EUR)¶Ash,96,48,50                ⇒ 2438.4 × 1219.2 50
            Prices¶name,length,width,cost¶Ash,2800,2070,50¶Total,2800,2070,50  ⇒ 2800 × 2070 50
            """)
    void aSheetIsReadAsItIsMeant(String text, String sheet) throws IOException {
        assertThat(read(text).library().materials().stream().flatMap(material -> material.sheets().stream()))
                .map(size -> size.size().label() + " " + Numbers.plain(size.cost()))
                .containsExactly(sheet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇒', textBlock = """
            name;length;width¶Ash;2.800;2070               ⇒ row 2, length: "2.800" could mean 2800
            name,length,width¶Ash,28OO,2070                ⇒ row 2, length: "28OO" is not a size
            material,thickness,cost¶Ash,18,50              ⇒ a price needs its sheet size
            band,thickness¶ABS,1¶abs,2                     ⇒ row 3, name: "abs" already names another row
            material,other names¶Ash,Oak¶Oak,              ⇒ "Oak" already names another row
            machine,kerf,maxStages¶Saw,3,1                 ⇒ row 2, maxStages
            part,quantity¶Side,2                           ⇒ has no table of materials
            """)
    void aFaultIsNamedByItsCell(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPriceListChangesTheSheetsAndKeepsWhatItDoesNotSpeakOf() throws IOException {
        Library library = read("name,length,width,cost¶Oak 19,2800,2070,99¶Oak 19,4100,1300,120")
                .addedTo(HELD);
        LibraryMaterial oak = library.material("Eiche 19").orElseThrow();
        assertThat(oak)
                .usingRecursiveComparison()
                .ignoringFields("sheets")
                .isEqualTo(HELD.materials().get(0));
        assertThat(oak.sheets()).map(size -> size.cost().intValue()).containsExactly(99, 120);
        assertThat(library.materials()).hasSameSizeAs(HELD.materials());
        assertThat(library.shop()).isEqualTo(HELD.shop());
    }

    @Test
    void otherPartialTablesKeepTheRestToo() throws IOException {
        LibraryMaterial oak =
                read("material,grain¶Oak 19,no").addedTo(HELD).materials().get(0);
        assertThat(oak.material().grain()).isFalse();
        assertThat(oak.sheets()).isEqualTo(HELD.materials().get(0).sheets());

        NamedMachine saw = read("machine,kerf¶Beam saw,4")
                .addedTo(HELD)
                .machine("beam saw")
                .orElseThrow();
        assertThat(saw.example()).isFalse();
        assertThat(saw.rules())
                .isEqualTo(HELD.machine("Beam saw").orElseThrow().rules().withKerf(4 * Lengths.ONE));

        Shop shop = read("name,tax¶New name,7")
                .addedTo(HELD.withShop(HELD.shop().withLogo(Libraries.logo())))
                .shop();
        assertThat(List.of(shop.name(), shop.address(), shop.numbers(), shop.logo()))
                .containsExactly("New name", "Unit 7\nMill Lane", NumberStyle.COMMA, Libraries.logo());
    }
}
