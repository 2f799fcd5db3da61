package nestbench.ui.optimize;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.service.solve.MethodNote;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.help.HelpWindow;
import nestbench.ui.pictures.MethodSketches;
import nestbench.ui.pictures.RulePicture;
import nestbench.ui.rules.StripGaView;
import org.jspecify.annotations.Nullable;

/** The methods at the left, and at the right the chosen one's picture, purpose, paper and settings. */
public final class MethodsWindow extends Stage {
    private static final double PICTURE_SCALE = 2.2;

    private final OptimizeViewModel model;
    private final StripGaView settings;
    private final ListView<Solver> list =
            styled(new ListView<>(FXCollections.observableArrayList(Methods.all())), "method-list", "edge-to-edge");

    private MethodsWindow(Window owner, OptimizeViewModel model, Solver first) {
        this.model = model;
        settings = new StripGaView(model.rules());
        list.setId("method-list");
        list.setAccessibleText(tr("Methods"));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Solver method, boolean empty) {
                super.updateItem(method, empty);
                setText(method == null ? null : Methods.titleOf(method.id()));
            }
        });
        BorderPane root = new BorderPane(null, null, null, footer(), list);
        root.getStylesheets().add(MethodCard.styleSheet());
        list.getSelectionModel().select(first);
        list.getSelectionModel().selectedItemProperty().subscribe(method -> {
            if (method != null) {
                root.setCenter(details(method));
            }
        });
        initModality(Modality.WINDOW_MODAL);
        Windows.dress(this, owner, tr("Methods"), root, 880, 580);
        list.requestFocus();
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
    }

    /** Opens at the method that is chosen in the toolbar. */
    public static void show(Window owner, OptimizeViewModel model) {
        new MethodsWindow(owner, model, model.method().get()).show();
    }

    /** Whether the rules' entry of this key is a method's setting, and so is edited here. */
    public static boolean hasSetting(String key) {
        return StripGaView.KEYS.contains(key);
    }

    /** Opens at the method that has this setting, with its box focused. */
    public static void showSetting(Window owner, OptimizeViewModel model, String key) {
        MethodsWindow window = new MethodsWindow(owner, model, Methods.byId(StripGaView.METHOD_ID));
        window.show();
        window.settings.control(key).ifPresent(window.settings::focus);
    }

    private Node details(Solver method) {
        MethodNote note = Methods.noteOn(method);
        RulePicture picture = new RulePicture(PICTURE_SCALE);
        picture.show(MethodSketches.of(method.id()));
        VBox words = new VBox(
                8,
                styled(new Label(note.title()), "title-3"),
                wrapped(method.purpose()),
                styled(wrapped(model.refusalOf(method).orElse("")), "warning"));
        Hyperlink manual = new Hyperlink(tr("How it works"));
        manual.setId("how-it-works");
        manual.setOnAction(event -> new HelpWindow(this, "methods#" + note.section()).show());
        VBox page = styled(
                new VBox(
                        new HBox(16, picture, words),
                        heading(tr("The paper that it follows")),
                        wrapped(note.paper()),
                        manual,
                        heading(tr("Settings"))),
                "method-details");
        if (method.id().equals(StripGaView.METHOD_ID)) {
            page.getChildren().add(settings);
            StripGaView.KEYS.forEach(key -> page.getChildren()
                    .add(Controls.notice(model.rules().entry(key).error(), "danger")));
        } else {
            page.getChildren().add(wrapped(tr("It has none but the time limit, and follows the job's rules.")));
        }
        return page;
    }

    private Node footer() {
        ReadOnlyObjectProperty<Solver> shown = list.getSelectionModel().selectedItemProperty();
        Button use = Controls.textButton(
                "use-method",
                tr("Use this method"),
                () -> {
                    model.method().set(shown.get());
                    close();
                },
                "accent");
        use.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> shown.get() == null
                                || model.running().get()
                                || model.refusalOf(shown.get()).isPresent(),
                        shown,
                        model.running()));
        return styled(
                new HBox(Controls.spacer(), use, Controls.textButton("close-methods", tr("Close"), this::close)),
                "dialog-footer");
    }

    private static Label heading(String text) {
        return styled(new Label(text), "method-heading");
    }

    private static Label wrapped(String text) {
        return Controls.asNotice(new Label(text));
    }
}
