package nestbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.model.pricing.Shop;
import nestbench.service.library.ShopLibrary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the shop's library. */
final class LibraryFlags {
    @Option(
            names = "--library",
            paramLabel = "DB",
            description = "The stock room whose library has the shop's materials, machines and letterhead.")
    private @Nullable Path file;

    /** With no room, or one that has no library yet, there are the example machines. */
    static Library libraryIn(@Nullable Path room) {
        return room == null ? starting() : keptIn(room).read();
    }

    static ShopLibrary keptIn(Path room) {
        return new ShopLibrary(room, starting());
    }

    private static Library starting() {
        return Library.starting(Unit.MM, Shop.UNNAMED);
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** That of the other room, if this flag names none. */
    Library libraryOr(@Nullable Path otherRoom) {
        return libraryIn(file == null ? otherRoom : file);
    }
}
