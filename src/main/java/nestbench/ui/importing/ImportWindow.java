package nestbench.ui.importing;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import nestbench.drawing.captions.Captions;
import nestbench.io.cutlist.CutList;
import nestbench.io.grid.Note;
import nestbench.service.lists.ListNames;
import nestbench.service.lists.Preview;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;

/** The preview: choices on top, the rows, the notes, and the buttons. */
public final class ImportWindow extends Stage {
    private final ImportViewModel model;
    private final ChoiceBar choices;
    private final PreviewTable table;
    private final NoticeList notices;
    private final NameList names;
    private final SplitPane below;
    private final Label totals = new Label();
    private final Button confirm = new Button(tr("These columns are right"));
    private final RadioButton adding = new RadioButton();
    private final RadioButton replacing = new RadioButton(tr("Replace them"));

    private ImportWindow(Window owner, ImportViewModel model) {
        this.model = model;
        choices = new ChoiceBar(model);
        table = new PreviewTable(model);
        notices = new NoticeList(table::goTo, model::take);
        names = new NameList(model);
        below = new SplitPane(notices);
        SplitPane centre = new SplitPane(table, below);
        centre.setOrientation(Orientation.VERTICAL);
        centre.setDividerPositions(0.66);
        BorderPane root = new BorderPane(centre, choices, null, footer(), null);
        // A choice made on a preview that is about to be replaced would be lost.
        root.mouseTransparentProperty().bind(model.reading());

        Windows.dress(this, owner, tr("Import {0}", model.fileName()), root, 1290, 700);
        initModality(Modality.WINDOW_MODAL);
        Subscription updates = model.preview()
                .subscribe(preview -> preview.ifPresentOrElse(this::show, this::hide))
                .and(model.names().subscribe(this::showNames));
        setOnCloseRequest(event -> model.cancel());
        // The table and the choice boxes swallow Escape even when they have nothing to give up.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && table.getEditingCell() == null
                    && !(event.getTarget() instanceof ChoiceBox<?> box && box.isShowing())
                    && !(event.getTarget() instanceof ComboBox<?> combo && combo.isShowing())) {
                model.cancel();
            }
        });
        setOnHidden(event -> updates.unsubscribe());
    }

    /** Opens a window whenever the model has a list to show, until the subscription is ended. */
    public static Subscription showWhenNeeded(Window owner, ImportViewModel model) {
        return model.preview().subscribe((before, now) -> {
            if (before.isEmpty() && now.isPresent()) {
                new ImportWindow(owner, model).show();
            }
        });
    }

    private Node footer() {
        confirm.setId("import-confirm");
        confirm.getStyleClass().add("asked-button");
        confirm.setOnAction(event -> model.confirmColumns());
        confirm.managedProperty().bind(confirm.visibleProperty());
        new ToggleGroup().getToggles().addAll(adding, replacing);
        replacing.setId("import-replace");
        adding.setSelected(true);
        replacing.selectedProperty().addListener((property, before, now) -> model.chooseReplacing(now));
        replacing.visibleProperty().bind(adding.visibleProperty());
        Button finish = new Button(tr("Import"));
        finish.setId("import-finish");
        finish.setDefaultButton(true);
        finish.disableProperty().bind(model.canImport().not());
        finish.setOnAction(event -> model.finish());
        Button cancel = new Button(tr("Cancel"));
        cancel.setCancelButton(true);
        cancel.setOnAction(event -> model.cancel());
        Stream.of(confirm, adding, replacing, cancel, finish)
                .forEach(control -> control.setMinWidth(Region.USE_PREF_SIZE));
        return styled(new HBox(confirm, totals, Controls.spacer(), adding, replacing, cancel, finish), "dialog-footer");
    }

    /** A shop with no names of its own has nothing to choose from. */
    private void showNames(List<ListNames.Name> all) {
        List<ListNames.Name> shown =
                all.stream().filter(name -> !name.choices().isEmpty()).toList();
        names.show(shown);
        table.showMaterials(all);
        if (shown.isEmpty()) {
            below.getItems().remove(names);
        } else if (!below.getItems().contains(names)) {
            below.getItems().add(names);
            below.setDividerPositions(0.62);
        }
    }

    private void show(Preview preview) {
        CutList list = preview.list();
        choices.show(preview);
        table.show(list);
        notices.show(list);
        confirm.setVisible(preview.asks(Note.Topic.COLUMNS));
        adding.setText(tr("Add to the {0} there", counted(model.rowsInTarget(), "{0} row", "{0} rows")));
        adding.setVisible(model.rowsInTarget() > 0);
        boolean hasBadRows = list.notes().stream().anyMatch(note -> note.kind() == Note.Kind.ERROR && note.row() > 0);
        totals.setText(
                hasBadRows
                        ? tr("Double-click a red cell to correct it, or untick its row.")
                        : Captions.joined(
                                Captions.contents(list.job()),
                                preview.recalled() ? tr("read like the last list with these headings") : ""));
    }
}
