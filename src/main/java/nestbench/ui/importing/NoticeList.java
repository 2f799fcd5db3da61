package nestbench.ui.importing;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.Notice;
import nestbench.io.cutlist.columns.UnusedColumns;
import nestbench.io.grid.Note;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What is asked, refused, doubted and skipped, the most pressing first. */
final class NoticeList extends ListView<Notice> {
    private Function<Note, Optional<UnusedColumns.Suggestion>> suggestions = note -> Optional.empty();

    NoticeList(Consumer<Note> onChosen, Consumer<UnusedColumns.Suggestion> onTaken) {
        setId("import-notes");
        setAccessibleText(tr("Notes"));
        getStyleClass().add("notice-list");
        setPlaceholder(styled(new Label(tr("Every row was read, and nothing is in doubt.")), "text-muted"));
        getSelectionModel().selectedItemProperty().addListener((property, before, notice) -> {
            if (notice != null) {
                onChosen.accept(notice.first());
            }
        });
        setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Notice notice, boolean empty) {
                super.updateItem(notice, empty);
                // With no width of its own, the cell takes the list's, and wraps.
                setPrefWidth(0);
                setWrapText(true);
                setText(notice == null ? null : notice.text());
                setGraphic(notice == null ? null : graphic(notice.first(), onTaken));
                mark(this, notice == null ? null : notice.first().kind());
            }
        });
    }

    void show(CutList list) {
        suggestions = list::suggestionFor;
        getItems().setAll(Notice.of(list));
    }

    private Node graphic(Note note, Consumer<UnusedColumns.Suggestion> onTaken) {
        return suggestions
                .apply(note)
                .<Node>map(suggestion -> {
                    Button take = styled(new Button(tr("Yes, use it")), "asked-button", "small");
                    take.setId("import-use-" + note.column());
                    take.setMinWidth(USE_PREF_SIZE);
                    take.setOnAction(event -> onTaken.accept(suggestion));
                    HBox both = new HBox(8, icon(note.kind()), take);
                    both.setAlignment(Pos.CENTER_LEFT);
                    return both;
                })
                .orElseGet(() -> icon(note.kind()));
    }

    /** Gives a node the pseudo-class of one kind of note, or of none. */
    static void mark(Node node, Note.@Nullable Kind kind) {
        for (Note.Kind each : Note.Kind.values()) {
            node.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass(each.name().toLowerCase(Locale.ROOT)), each == kind);
        }
    }

    private static FontIcon icon(Note.Kind kind) {
        return new FontIcon(
                switch (kind) {
                    case QUESTION, UNUSED_COLUMN -> Feather.HELP_CIRCLE;
                    case ERROR -> Feather.X_CIRCLE;
                    case DOUBT -> Feather.ALERT_TRIANGLE;
                    case SKIPPED -> Feather.MINUS_CIRCLE;
                    case REMARK -> Feather.INFO;
                });
    }
}
