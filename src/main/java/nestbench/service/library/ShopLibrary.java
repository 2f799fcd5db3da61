package nestbench.service.library;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import nestbench.io.library.LibraryFile;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.stock.StockRoom;

/** The library that is kept in a stock room's file. */
public final class ShopLibrary {
    private final StockRoom room;
    private final Library starting;

    /** @param starting stands for the library until one has been saved */
    public ShopLibrary(Path stockRoom, Library starting) {
        room = new StockRoom(stockRoom);
        this.starting = starting;
    }

    public Library read() {
        return room.library().orElse(starting);
    }

    /** Those on hand, in millimetres, which a material brings to a job with its sheets. */
    public List<Stock> remnants() {
        return room.contents().stream().filter(Stock::isRemnant).toList();
    }

    /** Changes the library as it now stands, and returns the result. It makes the stock room if there is none. */
    public Library change(UnaryOperator<Library> change) {
        return room.changeLibrary(starting, change);
    }

    /** Adds a spreadsheet's rows. A library that has never been saved takes the spreadsheet's unit. */
    public LibraryFile.Contents takeIn(Path spreadsheet) {
        LibraryFile.Contents contents = LibraryFiles.read(spreadsheet, (room.exists() ? read() : starting).unit());
        room.changeLibrary(starting.in(contents.library().unit()), contents::addedTo);
        return contents;
    }
}
