package nestbench.ui.library;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.table.view.FormView;
import nestbench.ui.table.view.MistakeLine;

/** Asks for the few figures of a new material or band. */
public final class NewEntryWindow extends Stage {
    public NewEntryWindow(Window owner, NewEntryViewModel model) {
        initModality(Modality.WINDOW_MODAL);
        Boxes boxes = new Boxes(model);
        Button add = Controls.textButton(
                "add-entry",
                tr("Add to the library"),
                () -> {
                    if (model.add()) {
                        close();
                    }
                },
                "accent");
        add.setDefaultButton(true);
        Button cancel = Controls.textButton("cancel-entry", tr("Cancel"), this::close);
        cancel.setCancelButton(true);
        VBox bottom = new VBox(
                new MistakeLine(
                        model.mistakes(),
                        mistake -> boxes.control(mistake.key()).ifPresent(boxes::focus)),
                styled(new HBox(Controls.spacer(), cancel, add), "dialog-footer"));
        Windows.dress(
                this,
                owner,
                model.table() == LibraryTable.BANDS ? tr("New band") : tr("New material"),
                new BorderPane(boxes, null, null, bottom, null),
                580,
                270);
        // A tick box would take Enter for itself.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof CheckBox) {
                event.consume();
                add.fire();
            }
        });
        setOnShown(event -> boxes.control(model.form().isBlank("name") ? "name" : "thickness")
                .ifPresent(boxes::focus));
    }

    private static final class Boxes extends FormView {
        Boxes(NewEntryViewModel model) {
            super(model.form());
            String unit = model.unit().label();
            TextField name = box("name", tr("Name"), "");
            name.setPrefColumnCount(20);
            row(tr("Name"), name);
            if (model.table() == LibraryTable.BANDS) {
                row(
                        tr("Thickness"),
                        size("thickness", tr("Thickness"), ""),
                        caption(unit + ": " + tr("a part is cut this much smaller")));
                row(
                        tr("Pre-milling"),
                        size("premill", tr("Pre-milling"), "0"),
                        caption(unit + ": " + tr("what the bander mills off first")));
                row(
                        tr("Overhang"),
                        size("overhang", tr("Overhang"), "0"),
                        caption(unit + ": " + tr("added to each piece of band")));
                row(
                        tr("Price"),
                        number("cost", tr("Price"), ""),
                        caption(model.currency() + "/" + model.unit().runLabel()));
            } else {
                row(tr("Thickness"), size("thickness", tr("Thickness"), ""), caption(unit));
                row(
                        tr("Sheet"),
                        size("length", tr("Length"), ""),
                        caption("×"),
                        size("width", tr("Width"), ""),
                        caption(unit));
                row(
                        tr("Price"),
                        number("cost", tr("Price"), ""),
                        caption((model.currency() + " " + tr("a sheet; a quote needs it")).strip()));
                row(tr("Grain"), tick("grain", tr("It has a grain along the sheet's length")));
            }
        }
    }
}
