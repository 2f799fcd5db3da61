package nestbench.ui.importing;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Encodings;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;
import nestbench.service.lists.Preview;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedUnit;
import nestbench.ui.common.Controls;
import org.jspecify.annotations.Nullable;

/** The choices about the whole list. Each shows what was found, and is empty and marked where the list does not tell. */
final class ChoiceBar extends FlowPane {
    private static final int MOST_HEADER_ROWS_OFFERED = 30;
    private static final List<String> OTHER_ENCODINGS = List.of("Big5", "Shift_JIS", "EUC-KR", "KOI8-R", "IBM866");

    private final ImportViewModel model;

    ChoiceBar(ImportViewModel model) {
        this.model = model;
        getStyleClass().add("choice-bar");
    }

    void show(Preview preview) {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        getChildren().clear();
        add("target", tr("Into"), model.targets(), model.target(), Target::title, model::chooseTarget);
        addFraming(preview.cells());
        CutList list = preview.list();
        List<Integer> rows = Stream.concat(
                        Stream.of(0, list.headerRow()),
                        list.body().stream().limit(MOST_HEADER_ROWS_OFFERED).map(Line::number))
                .distinct()
                .sorted()
                .toList();
        add(
                "header",
                tr("Header"),
                rows,
                list.headerRow(),
                row -> row == 0 ? tr("None") : tr("Row {0}", row),
                model::chooseHeader);
        add(
                "unit",
                tr("Plain sizes are"),
                List.of(TypedUnit.values()),
                preview.asks(Note.Topic.UNIT) ? null : list.unit(),
                TypedUnit::title,
                unit -> model.choose(choices -> choices.withUnit(unit)));
        add(
                "decimal",
                tr("Decimal mark"),
                List.of(DecimalMark.values()),
                preview.asks(Note.Topic.DECIMAL_MARK) ? null : list.decimalMark(),
                mark -> mark == DecimalMark.POINT ? "1,250.5" : "1.250,5",
                mark -> model.choose(choices -> choices.withDecimalMark(mark)));
        if (model.target() == Target.ITEMS) {
            boolean mayTurn = Objects.requireNonNullElseGet(
                    preview.choices().mayTurn(),
                    () -> list.notes().stream().noneMatch(note -> note.topic() == Note.Topic.TURNING));
            add(
                    "turn",
                    tr("If no grain is given"),
                    List.of(true, false),
                    mayTurn,
                    turn -> turn ? tr("May turn") : tr("Has grain"),
                    turn -> model.choose(choices -> choices.withMayTurn(turn)));
        }
        if (focused != null && focused.getId() != null) {
            Optional.ofNullable(lookup("#" + focused.getId())).ifPresent(Node::requestFocus);
        }
    }

    private void addFraming(Cells cells) {
        Charset encoding = cells.framing().encoding();
        if (encoding == null) {
            add(
                    "worksheet",
                    tr("Worksheet"),
                    cells.worksheets(),
                    cells.framing().worksheet(),
                    Numbers::shortened,
                    model::chooseWorksheet);
            return;
        }
        List<Charset> encodings = Stream.of(
                        Encodings.USUAL.stream(),
                        OTHER_ENCODINGS.stream().filter(Charset::isSupported).map(Charset::forName),
                        Stream.of(encoding))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        add("encoding", tr("Encoding"), encodings, encoding, Charset::name, model::chooseEncoding);
        add(
                "delimiter",
                tr("Separator"),
                List.of(Delimiter.values()),
                cells.framing().delimiter(),
                ChoiceBar::title,
                model::chooseDelimiter);
    }

    private <T> void add(
            String id,
            String title,
            List<T> options,
            @Nullable T chosen,
            Function<T, String> name,
            Consumer<T> onChosen) {
        ChoiceBox<T> box = Controls.choices(options, name);
        box.setId("import-" + id);
        box.setAccessibleText(title);
        box.setValue(chosen);
        box.pseudoClassStateChanged(PseudoClass.getPseudoClass("asked"), chosen == null);
        box.valueProperty().addListener((property, before, now) -> onChosen.accept(now));
        getChildren().add(new VBox(2, styled(new Label(title), "text-muted"), box));
    }

    private static String title(Delimiter delimiter) {
        return switch (delimiter) {
            case TAB -> tr("Tab");
            case SEMICOLON -> tr("Semicolon");
            case BAR -> tr("Bar");
            case COMMA -> tr("Comma");
            case WIDE_COMMA -> tr("Wide comma");
            case GAP -> tr("Several spaces");
            case SPACE -> tr("Space");
            case NONE -> tr("None");
        };
    }
}
