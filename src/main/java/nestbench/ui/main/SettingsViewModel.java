package nestbench.ui.main;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.drawing.PaperSize;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.io.FileNames;
import nestbench.io.UserFolder;
import nestbench.io.json.JsonFiles;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.Job;
import nestbench.model.Stock;
import nestbench.stock.StockRoom;
import nestbench.words.Language;
import nestbench.words.Words;
import org.jspecify.annotations.Nullable;

/** The language, the theme, the window's layout, the recent files, and the shop's usual rules and sheets. */
public final class SettingsViewModel {
    private static final String FILE = "settings.json";
    private static final String USUAL_JOB = "usual-job.json";
    private static final String STOCK_ROOM = "stock.db";
    private static final int MOST_RECENT_FILES = 8;

    private final UserFolder folder;
    private final ObjectProperty<Language> language;
    private final BooleanProperty dark;
    private final ObservableList<Path> recentFiles = FXCollections.observableArrayList();
    private final ObjectProperty<PaperSize> paper;
    private final ObjectProperty<LabelStock> labelStock;
    private final ObjectProperty<LabelScope> labelScope;
    private WindowLayout layout;
    private volatile @Nullable String stockRoom;

    /** The window's size, and the share of its width that the order takes; zeros for the usual. */
    record WindowLayout(double width, double height, boolean maximized, double divider) {}

    SettingsViewModel(UserFolder folder) {
        this.folder = folder;
        Settings settings = folder.read(FILE, Settings.class).orElseGet(Settings::usual);
        language = new SimpleObjectProperty<>(settings.language());
        dark = new SimpleBooleanProperty(settings.dark());
        layout = new WindowLayout(settings.width(), settings.height(), settings.maximized(), settings.divider());
        settings.recentFiles().stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .forEach(recentFiles::add);
        paper = new SimpleObjectProperty<>(settings.paper());
        labelStock = new SimpleObjectProperty<>(settings.labelStock());
        labelScope = new SimpleObjectProperty<>(settings.labelScope());
        stockRoom = settings.stockRoom();
        language.subscribe(Words::use);
        Stream.of(language, dark, paper, labelStock, labelScope)
                .forEach(setting -> setting.addListener((property, before, now) -> save()));
    }

    ObjectProperty<PaperSize> paper() {
        return paper;
    }

    ObjectProperty<LabelStock> labelStock() {
        return labelStock;
    }

    ObjectProperty<LabelScope> labelScope() {
        return labelScope;
    }

    /** The planner's own room is made when it is first wanted. A shared one is not, since its drive may only be away. */
    StockRoom stockRoom() {
        String chosen = stockRoom;
        if (chosen != null) {
            return new StockRoom(FileNames.parse(chosen));
        }
        StockRoom own = new StockRoom(folder.fileToWrite(STOCK_ROOM));
        if (!own.exists()) {
            own.create();
        }
        return own;
    }

    static StockRoom stockRoomIn(Path sharedFolder) {
        return new StockRoom(sharedFolder.resolve(STOCK_ROOM));
    }

    /** For a stock room that several planners share. */
    void use(StockRoom shared) {
        stockRoom = shared.file().toString();
        save();
    }

    public ObjectProperty<Language> language() {
        return language;
    }

    BooleanProperty dark() {
        return dark;
    }

    ObservableList<Path> recentFiles() {
        return recentFiles;
    }

    WindowLayout layout() {
        return layout;
    }

    void remember(WindowLayout newLayout) {
        layout = newLayout;
        save();
    }

    void remember(Path file) {
        recentFiles.setAll(Stream.concat(Stream.of(file.toAbsolutePath()), recentFiles.stream())
                .distinct()
                .limit(MOST_RECENT_FILES)
                .toList());
        save();
    }

    /** What a new job starts with. */
    Job usualJob() {
        try {
            return JsonFiles.open(folder.path().resolve(USUAL_JOB)).job();
        } catch (BadInputException noneKept) {
            return Job.EMPTY;
        }
    }

    /** Remnants, quantities on hand and defects belong to one day, so they are left out. */
    void keepAsUsual(Job job) {
        List<Stock> sheets = new ArrayList<>();
        for (Stock sheet : job.sheets()) {
            // A flawed sheet is mostly one piece of a size that has another row too.
            boolean repeats = sheet.hasDefects()
                    && Stream.concat(sheets.stream(), job.sheets().stream().filter(other -> !other.hasDefects()))
                            .anyMatch(other -> other.material().equals(sheet.material())
                                    && other.size().equals(sheet.size()));
            if (!repeats) {
                sheets.add(sheet.withQuantity(null).withDefects(List.of()));
            }
        }
        JsonFiles.save(
                new Job(
                        "",
                        job.unit(),
                        job.goal(),
                        job.rules(),
                        job.stripGa(),
                        sheets,
                        List.of(),
                        List.of(),
                        ExtraFields.NONE),
                folder.fileToWrite(USUAL_JOB));
    }

    private void save() {
        try {
            folder.write(
                    FILE,
                    new Settings(
                            Settings.FORMAT,
                            language.get(),
                            dark.get(),
                            layout.width(),
                            layout.height(),
                            layout.maximized(),
                            layout.divider(),
                            recentFiles.stream().map(Path::toString).toList(),
                            paper.get(),
                            labelStock.get(),
                            labelScope.get(),
                            stockRoom));
        } catch (BadInputException e) {
            // The planner's work does not depend on these, so a read-only home folder must not interrupt it.
            folder.log(e);
        }
    }
}
