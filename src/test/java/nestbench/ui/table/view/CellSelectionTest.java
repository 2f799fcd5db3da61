package nestbench.ui.table.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class CellSelectionTest extends ApplicationTest {
    private TableView<String> table;
    private CellSelection<String> selection;

    @Override
    public void start(Stage stage) {
        table = new TableView<>(FXCollections.observableArrayList("1", "2", "3", "4", "5"));
        for (String letter : List.of("A", "B", "C")) {
            TableColumn<String, String> column = new TableColumn<>(letter + " ");
            column.setCellValueFactory(cell -> new SimpleStringProperty(letter + cell.getValue()));
            table.getColumns().add(column);
        }
        selection = new CellSelection<>(table);
        table.setSelectionModel(selection);
        stage.setScene(new Scene(table, 400, 300));
        stage.show();
    }

    private List<String> chosen() {
        return IntStream.range(0, table.getItems().size())
                .boxed()
                .flatMap(row -> table.getColumns().stream()
                        .filter(column -> selection.isSelected(row, column))
                        .map(column -> String.valueOf(column.getCellData(row))))
                .toList();
    }

    @Test
    void theMouseChoosesABlockAndAddsAndTakesCells() {
        clickOn("A2").press(KeyCode.SHIFT).clickOn("B3").release(KeyCode.SHIFT);
        assertThat(chosen()).containsExactly("A2", "B2", "A3", "B3");
        press(KeyCode.CONTROL).clickOn("C5").clickOn("A2").release(KeyCode.CONTROL);
        assertThat(chosen()).containsExactly("B2", "A3", "B3", "C5");
        assertThat(selection.rows().stream()).containsExactly(1, 2, 4);
        clickOn("C1");
        assertThat(chosen()).containsExactly("C1");
    }

    @Test
    void theKeysGrowAndShrinkTheChoice() {
        clickOn("B2")
                .press(KeyCode.SHIFT)
                .type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.UP)
                .release(KeyCode.SHIFT);
        assertThat(chosen()).containsExactly("B2", "B3");
        push(KeyCode.CONTROL, KeyCode.A);
        assertThat(chosen()).hasSize(15);
        type(KeyCode.RIGHT);
        assertThat(chosen()).containsExactly("C3");
    }

    @Test
    void theChoiceFollowsItsRows() {
        clickOn("B3").push(KeyCode.SHIFT, KeyCode.DOWN);
        interact(() -> table.getItems().remove("1"));
        assertThat(chosen()).containsExactly("B3", "B4");
        interact(() -> FXCollections.sort(table.getItems(), Comparator.reverseOrder()));
        assertThat(chosen()).containsExactly("B4");
        interact(() -> table.getItems().remove("4"));
        assertThat(selection.isEmpty()).isTrue();
    }
}
