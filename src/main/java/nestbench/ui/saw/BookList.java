package nestbench.ui.saw;

import static nestbench.words.Words.tr;

import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import nestbench.drawing.captions.Captions;
import nestbench.service.saw.Book;
import nestbench.ui.common.Controls;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The plan's books in cutting order, each with its tick. A click goes to one. */
final class BookList extends ListView<Book> {
    private static final PseudoClass CUT = PseudoClass.getPseudoClass("cut");
    private static final PseudoClass PRESENT = PseudoClass.getPseudoClass("present");

    BookList(SawViewModel model) {
        super(FXCollections.observableList(model.books()));
        setId("saw-books");
        setAccessibleText(tr("Sheets"));
        setFocusTraversable(false);
        getStyleClass().add("edge-to-edge");
        setCellFactory(list -> new BookCell(model));
        model.state().subscribe(this::refresh);
        Runnable follow = () -> Controls.bringIntoView(this, model.state().get().bookIndex());
        model.state().map(SawViewModel.State::bookIndex).addListener((property, before, now) -> follow.run());
        heightProperty().addListener((property, before, now) -> Platform.runLater(follow));
    }

    private static final class BookCell extends ListCell<Book> {
        private final SawViewModel model;

        BookCell(SawViewModel model) {
            this.model = model;
            setPrefWidth(0);
            setOnMouseClicked(event -> model.choose(getIndex()));
        }

        @Override
        protected void updateItem(@Nullable Book book, boolean empty) {
            super.updateItem(book, empty);
            boolean cut = book != null && model.isCut(book);
            pseudoClassStateChanged(CUT, cut);
            pseudoClassStateChanged(PRESENT, getIndex() == model.state().get().bookIndex());
            setGraphic(book == null ? null : new FontIcon(cut ? Feather.CHECK_SQUARE : Feather.SQUARE));
            setText(
                    book == null
                            ? null
                            : Captions.joined(
                                            Captions.numbers(book.run()) + ".  " + Captions.name(book.stock()),
                                            book.stock().material())
                                    + "\n"
                                    + Captions.joined(
                                            SawViewModel.sheetsOf(book),
                                            book.stock()
                                                    .size()
                                                    .label(model.job().unit())));
        }
    }
}
