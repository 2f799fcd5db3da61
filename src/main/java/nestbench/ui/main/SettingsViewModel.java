package nestbench.ui.main;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.FileNames;
import nestbench.io.UserFolder;
import nestbench.model.BadInputException;
import nestbench.service.stock.StockKeeping;
import nestbench.ui.plan.PaperLanguage;
import nestbench.words.Language;
import nestbench.words.Words;
import org.jspecify.annotations.Nullable;

/** The languages, the theme, the window's layout, the recent files, and which stock room and machine are the usual ones. */
public final class SettingsViewModel {
    private static final String FILE = "settings.json";

    private static final String STOCK_ROOM = "stock.db";
    private static final int MOST_RECENT_FILES = 8;

    private final UserFolder folder;
    private final ObjectProperty<Language> language;
    private final ObjectProperty<PaperLanguage> paperLanguage;
    private final BooleanProperty dark;
    private final ObservableList<Path> recentFiles = FXCollections.observableArrayList();
    private final ObjectProperty<PaperSize> paper;
    private final ObjectProperty<LabelStock> labelStock;
    private final ObjectProperty<LabelScope> labelScope;
    private WindowLayout layout;
    private volatile @Nullable String stockRoom;
    private @Nullable String machine;

    /** The window's size; zeros for the usual. */
    record WindowLayout(double width, double height, boolean maximized) {}

    SettingsViewModel(UserFolder folder) {
        this.folder = folder;
        Settings settings = folder.read(FILE, Settings.class).orElseGet(Settings::usual);
        language = new SimpleObjectProperty<>(Language.of(settings.language()).orElseGet(Language::ofSystem));
        paperLanguage = new SimpleObjectProperty<>(Optional.ofNullable(settings.paperLanguage())
                .flatMap(Language::of)
                .map(PaperLanguage::new)
                .orElse(PaperLanguage.OF_THE_WINDOW));
        dark = new SimpleBooleanProperty(settings.dark());
        layout = new WindowLayout(settings.width(), settings.height(), settings.maximized());
        settings.recentFiles().stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .forEach(recentFiles::add);
        paper = new SimpleObjectProperty<>(settings.paper());
        labelStock = new SimpleObjectProperty<>(settings.labelStock());
        labelScope = new SimpleObjectProperty<>(settings.labelScope());
        stockRoom = settings.stockRoom();
        machine = settings.machine();
        language.subscribe(Words::use);
        Stream.of(language, paperLanguage, dark, paper, labelStock, labelScope)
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
    StockKeeping stockRoom() {
        String chosen = stockRoom;
        if (chosen != null) {
            return new StockKeeping(FileNames.parse(chosen));
        }
        StockKeeping own = new StockKeeping(folder.fileToWrite(STOCK_ROOM));
        if (!own.exists()) {
            own.create();
        }
        return own;
    }

    boolean hasStockRoom() {
        return stockRoom != null || new StockKeeping(folder.path().resolve(STOCK_ROOM)).exists();
    }

    Optional<String> machine() {
        return Optional.ofNullable(machine);
    }

    void useMachine(@Nullable String name) {
        machine = name;
        save();
    }

    static StockKeeping stockRoomIn(Path sharedFolder) {
        return new StockKeeping(sharedFolder.resolve(STOCK_ROOM));
    }

    /** For a stock room that several planners share. */
    void use(StockKeeping shared) {
        stockRoom = shared.file().toString();
        save();
    }

    public ObjectProperty<Language> language() {
        return language;
    }

    ObjectProperty<PaperLanguage> paperLanguage() {
        return paperLanguage;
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

    private void save() {
        try {
            folder.write(
                    FILE,
                    new Settings(
                            Settings.FORMAT,
                            language.get().code(),
                            Optional.ofNullable(paperLanguage.get().own())
                                    .map(Language::code)
                                    .orElse(null),
                            dark.get(),
                            layout.width(),
                            layout.height(),
                            layout.maximized(),
                            recentFiles.stream().map(Path::toString).toList(),
                            paper.get(),
                            labelStock.get(),
                            labelScope.get(),
                            stockRoom,
                            machine));
        } catch (BadInputException e) {
            // The planner's work does not depend on these, so a read-only home folder must not interrupt it.
            folder.log(e);
        }
    }
}
