package nestbench.ui.common;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import javafx.util.StringConverter;
import nestbench.io.OperatingSystem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shorthands for building views. */
public final class Controls {
    private Controls() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** One of those in the resources, by its name without the ending. */
    public static void addStyleSheet(Parent view, String name) {
        view.getStylesheets()
                .add(requireNonNull(Controls.class.getResource("/nestbench/" + name + ".css"))
                        .toExternalForm());
    }

    /** A flat button; with empty text it shows the icon alone. */
    public static Button button(String id, String text, Ikon icon, String tip, Runnable action) {
        Button button = styled(new Button(text, new FontIcon(icon)), "flat");
        button.setId(id);
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(text.isEmpty() ? tip : text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Label label(ObservableValue<String> text, String... styleClasses) {
        Label label = styled(new Label(), styleClasses);
        label.textProperty().bind(text);
        return label;
    }

    /** A pane's title, which is never cut short. */
    public static Label title(String text) {
        Label title = styled(new Label(text), "pane-title");
        title.setMinWidth(Region.USE_PREF_SIZE);
        return title;
    }

    /** A label that wraps, and takes no room while it is empty. */
    public static Label notice(ObservableValue<String> text, String... styleClasses) {
        return asNotice(label(text, styleClasses));
    }

    public static Label asNotice(Label label) {
        label.setWrapText(true);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return shownWhen(label.textProperty().isNotEmpty(), label);
    }

    /** While the condition is false, the node is hidden and takes no room. */
    public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** The same for a large view, which is not built before it is first shown, so that the window opens sooner. */
    public static Node builtWhenShown(ObservableValue<Boolean> condition, Supplier<Node> view) {
        StackPane holder = shownWhen(condition, new StackPane());
        holder.visibleProperty().subscribe(shown -> {
            if (shown && holder.getChildren().isEmpty()) {
                holder.getChildren().add(view.get());
            }
        });
        return holder;
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static CheckMenuItem tickItem(String text, BooleanProperty ticked) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(ticked);
        return item;
    }

    public static CheckBox tick(String id, String text, BooleanProperty ticked) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.selectedProperty().bindBidirectional(ticked);
        return box;
    }

    /** A menu with no items would never open, so it starts with a blank one. */
    public static void fillWhenOpened(MenuButton menu, Supplier<List<MenuItem>> items) {
        menu.getItems().setAll(new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
    }

    public static MenuItem menuItem(String text, String keys, Runnable action) {
        MenuItem item = menuItem(text, action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    /** For keys that a text box uses too. The menu bar of macOS hears them even after the box has, and must then keep still. */
    public static MenuItem editingItem(String text, String keys, Runnable action) {
        return menuItem(text, keys, () -> {
            boolean typing = Window.getWindows().stream()
                    .anyMatch(window ->
                            window.isFocused() && window.getScene().getFocusOwner() instanceof TextInputControl);
            if (!typing || OperatingSystem.current() != OperatingSystem.MAC) {
                action.run();
            }
        });
    }

    /** On macOS it stands at the top of the screen. */
    public static MenuBar menuBar(Menu... menus) {
        MenuBar bar = new MenuBar(menus);
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    /** The keys for Redo, which differ by system. */
    public static String redoKeys() {
        return OperatingSystem.current() == OperatingSystem.MAC ? "Shortcut+Shift+Z" : "Shortcut+Y";
    }

    /** Scrolls a list or table only as far as it must to show a row; their own method always puts it at the top. */
    public static void bringIntoView(Control rows, int index) {
        rows.layout();
        if (rows.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(index);
        }
        rows.layout();
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A small square of a colour, given by its name or code; null if the text is neither. */
    public static @Nullable Node swatch(String colour) {
        try {
            return colour.isBlank() ? null : styled(new Rectangle(12, 12, Color.web(colour.strip())), "swatch");
        } catch (IllegalArgumentException noColour) {
            return null;
        }
    }

    public static Button textButton(String id, String text, Runnable action, String... styleClasses) {
        Button button = styled(new Button(text), styleClasses);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Its content is built when it is first chosen, since filling the tabs that are behind would slow the start. */
    public static Tab tab(String key, String title, Supplier<Node> content) {
        Tab tab = new Tab(title);
        tab.selectedProperty().subscribe(selected -> {
            if (selected && tab.getContent() == null) {
                tab.setContent(content.get());
                tab.getContent().applyCss();
            }
        });
        tab.setId(key + "-tab");
        return tab;
    }

    /** A drop-down list that shows each choice by its title. */
    public static <T> ChoiceBox<T> choices(List<T> choices, Function<T, String> title) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(choices));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? tr("Choose…") : title.apply(choice);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("A choice box is never typed in");
            }
        });
        return box;
    }

    /** Makes them all as wide as the widest that has been shown, whatever the language. */
    public static void alignWidths(List<? extends Region> regions) {
        for (Region region : regions) {
            region.setMinWidth(Region.USE_PREF_SIZE);
            region.widthProperty()
                    .subscribe(width -> regions.stream()
                            .filter(other -> other.prefWidth(-1) < width.doubleValue())
                            .forEach(other -> other.setMinWidth(Math.max(other.getMinWidth(), width.doubleValue()))));
        }
    }
}
