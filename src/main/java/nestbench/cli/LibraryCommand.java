package nestbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.LibraryCaptions;
import nestbench.io.library.LibraryFile;
import nestbench.model.BadInputException;
import nestbench.model.library.Library;
import nestbench.service.files.OutputFiles;
import nestbench.service.library.LibraryFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(name = "library", description = "Lists, imports and exports the shop's materials, bands and machines.")
final class LibraryCommand extends Subcommand {
    @Option(
            names = {"--library", "--stock"},
            paramLabel = "DB",
            scope = ScopeType.INHERIT,
            description = "The stock room that holds the library; import makes it if there is none.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        throw new BadInputException("Say what to do with the library: list, import or export.");
    }

    @Command(name = "list", description = "Prints the library; with no stock room named, the example machines.")
    void list() {
        Library library = LibraryFlags.libraryIn(file);
        LibraryCaptions words = new LibraryCaptions(library);
        library.materials()
                .forEach(material -> out().println(Captions.joined("Material " + material.name(), words.of(material))));
        library.bands().forEach(band -> out().println(Captions.joined("Band " + band.id(), words.of(band))));
        library.machines()
                .forEach(machine -> out().println(Captions.joined("Machine " + machine.title(), words.of(machine))));
    }

    @Command(name = "import", description = "Adds a spreadsheet's rows, each in place of the one with its name.")
    void takeIn(@Parameters(paramLabel = "FILE", description = "The spreadsheet to read.") Path spreadsheet) {
        if (file == null) {
            throw new BadInputException("No stock room is named; add --library and its file.");
        }
        LibraryFile.Contents contents = LibraryFlags.keptIn(file).takeIn(spreadsheet);
        contents.warnings().forEach(this::warn);
        out().println("Imported " + new LibraryCaptions(contents.library()).counts()
                + (contents.entries().hasShop() ? ", and the shop's details." : "."));
    }

    @Command(name = "export", description = "Writes the library as a workbook.")
    void export(@Parameters(paramLabel = "FILE", description = "The XLSX file to write.") Path workbook) {

        OutputFiles.requireUsable(Stream.ofNullable(file).toList(), List.of(workbook), List.of());
        LibraryFiles.write(LibraryFlags.libraryIn(file), workbook);
    }
}
