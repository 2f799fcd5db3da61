package nestbench.service.library;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.List;
import nestbench.io.FileNames;
import nestbench.io.export.LogoFile;
import nestbench.io.library.LibraryFile;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.model.pricing.Logo;

/** A library's spreadsheet, and the picture for its letterhead. */
public final class LibraryFiles {
    public static final List<String> SPREADSHEET_EXTENSIONS = LibraryFile.EXTENSIONS;
    public static final List<String> LOGO_EXTENSIONS = LogoFile.EXTENSIONS;

    private LibraryFiles() {}

    /** Lengths are in this unit wherever the file names none. */
    public static LibraryFile.Contents read(Path spreadsheet, Unit usualUnit) {
        return LibraryFile.read(spreadsheet, usualUnit);
    }

    public static void write(Library library, Path workbook) {
        if (!FileNames.hasExtension(workbook, List.of("xlsx"))) {
            throw new BadInputException(
                    tr("A library is written as a workbook; end the name {0} with .xlsx.", workbook));
        }
        LibraryFile.write(library, workbook);
    }

    public static Logo readLogo(Path picture) {
        return LogoFile.read(picture);
    }
}
