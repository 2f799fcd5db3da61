package nestbench.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nestbench.Fixtures;
import nestbench.Libraries;
import nestbench.io.library.LibraryFile;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.model.pricing.Shop;
import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredLibraryTest {
    private static final Library STARTING = Library.starting(Unit.MM, Shop.UNNAMED);

    @TempDir
    Path folder;

    private StockRoom copyOfVersion(int version) throws IOException {
        return new StockRoom(
                Files.copy(Fixtures.resource("formats/stock-" + version + ".db"), folder.resolve("stock.db")));
    }

    @Test
    void aStockRoomOfVersion4Opens() throws IOException {
        StockRoom room = copyOfVersion(4);
        Library library = room.library().orElseThrow();
        assertThat(room.contents()).map(Stock::material).containsExactly("Oak 19");
        assertThat(library.material("Chêne 19").orElseThrow().sheets())
                .map(sheet -> sheet.size().label() + " " + sheet.cost())
                .containsExactly("2800 × 2070 96.5", "2800 × 1030 51.25");
        assertThat(library.band("ABS 2").orElseThrow().premill()).isEqualTo(Fixtures.length("0.5"));
        assertThat(library.machine("Our saw").orElseThrow().rules().timing().book())
                .isEqualTo(2);
        assertThat(library.shop().terms().tax()).isEqualByComparingTo("19");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void anOlderRoomIsReadUntouchedAndKeepsItsStockAndHistoryWhenItGainsALibrary(int version) throws IOException {
        StockRoom room = copyOfVersion(version);
        List<Stock> stock = room.contents();
        List<Change> history = room.history();
        assertThat(room.library()).isEmpty();
        assertThat(room.file()).hasSameBinaryContentAs(Fixtures.resource("formats/stock-" + version + ".db"));

        Library library = Libraries.stored().withShop(Libraries.stored().shop().withLogo(Libraries.logo()));
        room.changeLibrary(STARTING, held -> library);
        assertThat(room.library()).contains(library);
        assertThat(room.contents()).isNotEmpty().isEqualTo(stock);
        assertThat(room.history()).isNotEmpty().isEqualTo(history);
    }

    @Test
    void aChangeThatCouldNotBeReadAgainIsRefusedWhole() throws IOException {
        StockRoom room = copyOfVersion(4);
        assertThatThrownBy(() -> room.changeLibrary(
                        STARTING, held -> held.with(held.materials().get(1).withOtherName("Oak 19"), Unit.MM)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already names another row");
        assertThat(room.library()).contains(Libraries.stored());
    }

    @Test
    void aLibraryIsStoredAndExportedAlikeInEveryLanguage() throws IOException {
        // A sixteenth of an inch is 1.588 mm, which a language with a decimal comma would not take from a cell.
        Library library = LibraryFile.read(
                        Files.writeString(folder.resolve("bands.csv"), "band,thickness\nABS,1.5880"), Unit.MM)
                .addedTo(STARTING);
        Language german = new Language("de");
        StockRoom room = copyOfVersion(4);
        Words.runIn(german, () -> room.changeLibrary(STARTING, held -> library));
        assertThat(room.library()).contains(library);
        assertThat(Words.in(german, room::library)).contains(library);

        Path workbook = folder.resolve("library.xlsx");
        Words.runIn(german, () -> LibraryFile.write(library, workbook));
        assertThat(Words.in(german, () -> LibraryFile.read(workbook, Unit.MM))
                        .library()
                        .bands())
                .isEqualTo(library.bands());
    }
}
