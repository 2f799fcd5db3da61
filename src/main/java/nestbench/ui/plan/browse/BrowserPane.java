package nestbench.ui.plan.browse;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.ui.common.Controls;
import nestbench.ui.common.MenuChoices;
import nestbench.ui.plan.PlanViewModel;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of layouts, under the box that finds a part and the ways of arranging them. */
public final class BrowserPane extends VBox {
    private final TextField search = new TextField();

    public BrowserPane(PlanViewModel plans, BrowserViewModel browser) {
        search.setId("find");
        search.setPromptText(tr("Find a part"));
        search.setAccessibleText(search.getPromptText());
        search.setTooltip(
                new Tooltip(
                        tr(
                                "Type a number, a name, a size, an order or a material, or scan a label. Enter goes to the next layout")));
        search.setPrefWidth(0);
        search.textProperty().bindBidirectional(browser.search());
        // A scanner ends with Enter, and its next label must replace this one.
        search.setOnAction(event -> {
            browser.step(1);
            search.selectAll();
        });
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
        });
        HBox.setHgrow(search, Priority.ALWAYS);

        MenuButton arrange = styled(new MenuButton("", new FontIcon(Feather.FILTER)), "flat", "no-arrow");
        arrange.setId("arrange");
        arrange.setAccessibleText(tr("Sort and filter"));
        arrange.setTooltip(new Tooltip(arrange.getAccessibleText()));
        arrange.getItems()
                .addAll(MenuChoices.of(
                        List.of(BrowserViewModel.Sort.values()), BrowserViewModel.Sort::title, browser.sort()));
        arrange.getItems().add(new SeparatorMenuItem());
        arrange.getItems()
                .addAll(MenuChoices.of(
                        List.of(BrowserViewModel.Filter.values()), BrowserViewModel.Filter::title, browser.filter()));
        ToggleButton grid = styled(new ToggleButton("", new FontIcon(Feather.GRID)), "flat");
        grid.setId("as-grid");
        grid.setAccessibleText(tr("All layouts side by side"));
        grid.setTooltip(new Tooltip(grid.getAccessibleText()));
        grid.selectedProperty().bindBidirectional(browser.asGrid());

        LayoutList list = new LayoutList(plans, browser);
        list.setPrefHeight(0);
        setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        styled(new HBox(search, arrange, grid), "browser-bar"),
                        Controls.notice(browser.remark(), "browser-remark"),
                        list);
    }

    public void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }
}
