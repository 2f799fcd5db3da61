package nestbench.ui.library;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.model.pricing.Shop;
import nestbench.service.library.ShopLibrary;
import nestbench.service.stock.StockKeeping;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;

/** The shop's library as it was last read from the stock room, and the changes that are written there. */
public final class LibraryViewModel {
    /** The remnants are those on hand, in millimetres. */
    public record Held(Library library, List<Stock> remnants) {}

    private final Supplier<StockKeeping> room;
    private final BooleanSupplier hasRoom;
    private final Supplier<Unit> usualUnit;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final ObjectProperty<Held> held;
    private int changes;

    /**
     * @param room asked for only when it is needed, since that makes it
     * @param usualUnit that of a library that has never been saved
     */
    public LibraryViewModel(
            Supplier<StockKeeping> room,
            BooleanSupplier hasRoom,
            Supplier<Unit> usualUnit,
            Dialogs dialogs,
            Tasks tasks) {
        this.room = room;
        this.hasRoom = hasRoom;
        this.usualUnit = usualUnit;
        this.dialogs = dialogs;
        this.tasks = tasks;
        held = new SimpleObjectProperty<>(new Held(starting(), List.of()));
    }

    public ReadOnlyObjectProperty<Held> held() {
        return held;
    }

    public Library library() {
        return held.get().library();
    }

    /** Reads it again in the background, since another planner may have changed it. */
    public void reload(Consumer<Throwable> onFailure) {
        Library starting = starting();
        int changesBefore = changes;
        tasks.run(
                () -> read(starting),
                read -> {
                    if (changes == changesBefore && !read.equals(held.get())) {
                        held.set(read);
                    }
                },
                onFailure);
    }

    /** Applies a change to the library as it now stands in the room, and says whether it was written. */
    public boolean change(UnaryOperator<Library> change) {
        try {
            Library changed = new ShopLibrary(room.get().file(), starting()).change(change);
            changes++;
            held.set(new Held(changed, held.get().remnants()));
            return true;
        } catch (BadInputException e) {
            dialogs.showFailure(e);
            return false;
        }
    }

    private Held read(Library starting) {
        if (!hasRoom.getAsBoolean()) {
            return new Held(starting, List.of());
        }
        ShopLibrary kept = new ShopLibrary(room.get().file(), starting);
        return new Held(kept.read(), kept.remnants());
    }

    private Library starting() {
        return Library.starting(usualUnit.get(), Shop.in(Locale.getDefault(Locale.Category.FORMAT)));
    }
}
