package nestbench.ui.plan.browse;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import nestbench.ui.plan.browse.BrowserViewModel.MaterialGroup;
import org.jspecify.annotations.Nullable;

/** The layouts, one to a line under their materials. Only those in view are drawn. A line's user data is its layout, so that parts can be dragged onto it. */
final class LayoutList extends ListView<LayoutList.Line> {
    private static final double LINE_HEIGHT = 56;

    /** @param layout null for the material's heading */
    record Line(MaterialGroup group, @Nullable ShownLayout layout) {
        /** Comparing groups would go through all their layouts. */
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }
    }

    private final Map<Integer, Integer> lineOfLayout = new HashMap<>();
    private boolean following;

    LayoutList(PlanViewModel plans, BrowserViewModel browser) {
        setId("layouts");
        setAccessibleText(tr("Layouts"));
        getStyleClass().addAll("layout-list", "edge-to-edge");
        setFixedCellSize(LINE_HEIGHT);
        setCellFactory(list -> new LineCell(plans));
        browser.groups().subscribe(groups -> {
            list(groups);
            follow(plans.chosen().get());
        });
        plans.chosen().subscribe(this::follow);
        getSelectionModel().selectedItemProperty().subscribe(line -> {
            if (!following && line != null && line.layout != null) {
                plans.choose(line.layout);
            }
        });
    }

    private void list(List<MaterialGroup> groups) {
        List<Line> lines = new ArrayList<>();
        lineOfLayout.clear();
        for (MaterialGroup group : groups) {
            if (!group.material().isEmpty() || groups.size() > 1) {
                lines.add(new Line(group, null));
            }
            for (ShownLayout shown : group.layouts()) {
                lineOfLayout.put(shown.index(), lines.size());
                lines.add(new Line(group, shown));
            }
        }
        following = true;
        getItems().setAll(lines);
        following = false;
    }

    private void follow(Optional<ShownLayout> chosen) {
        int line = chosen.map(shown -> lineOfLayout.get(shown.index())).orElse(-1);
        if (line != getSelectionModel().getSelectedIndex()) {
            following = true;
            getSelectionModel().select(line);
            following = false;
            if (line >= 0) {
                Controls.bringIntoView(this, line);
            }
        }
    }

    private static final class LineCell extends ListCell<Line> {
        private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");

        private final Thumbnail picture;
        private final Label title = styled(new Label(), "line-title");
        private final Label detail = styled(new Label(), "text-muted");
        private final HBox content;

        LineCell(PlanViewModel plans) {
            picture = new Thumbnail(plans, 68, 48);
            picture.managedProperty().bind(picture.visibleProperty());
            content = styled(new HBox(picture, styled(new VBox(title, detail), "line-words")), "rule-row");
            title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            // As wide as the list and no wider.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            ShownLayout shown = line == null ? null : line.layout;
            setGraphic(line == null ? null : content);
            setUserData(shown);
            pseudoClassStateChanged(HEADING, line != null && shown == null);
            picture.setVisible(shown != null);
            picture.show(shown);
            if (line != null) {
                title.setText(shown == null ? line.group.title() : LayoutCaptions.title(shown));
                detail.setText(shown == null ? line.group.totals() : LayoutCaptions.detail(shown));
                setAccessibleText(Captions.joined(title.getText(), detail.getText()));
            }
        }
    }
}
