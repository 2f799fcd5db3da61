package nestbench.ui.help;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.styled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.VPos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import nestbench.ui.common.Fonts;
import nestbench.words.Language;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** One page of the manual, with its Markdown turned into controls. */
final class ManualPage extends VBox {
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final double MARGINS = 56;
    private static final int FIRST_CHINESE_SIGN = 0x3000;

    private final Consumer<String> onLink;
    private final Map<String, Region> anchors = new HashMap<>();

    ManualPage(String name, Consumer<String> onLink) {
        this.onLink = onLink;
        getStyleClass().add("manual");
        childrenOf(MARKDOWN.parse(source(name))).forEach(block -> getChildren().add(block(block)));
    }

    static String titleOf(String name) {
        return source(name).lines().findFirst().orElseThrow().replace("# ", "");
    }

    Region heading(String anchor) {
        return requireNonNull(anchors.get(anchor), anchor);
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            TextFlow title = styled(flow(heading), "heading-" + heading.getLevel());
            anchors.put(
                    textOf(heading)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-'),
                    title);
            return title;
        }
        if (block instanceof FencedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (block instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (block.getFirstChild() instanceof org.commonmark.node.Image image) {
            return picture(image);
        }
        return block instanceof TableBlock table
                ? table(table)
                : block instanceof ListBlock list ? list(list) : flow(block);
    }

    private static Region code(String text) {
        return styled(new TextFlow(styled(new Text(text.stripTrailing()), "text")), "code-block");
    }

    private Region picture(org.commonmark.node.Image link) {
        Image image = new Image(resource(link.getDestination()).toExternalForm());
        ImageView view = new ImageView(image);
        view.setAccessibleText(textOf(link));
        view.setPreserveRatio(true);
        view.fitWidthProperty()
                .bind(Bindings.min(image.getWidth(), widthProperty().subtract(MARGINS)));
        HBox frame = new HBox(view);
        frame.setMinWidth(0);
        return frame;
    }

    private Region list(ListBlock list) {
        GridPane grid = new GridPane(8, 6);
        grid.getColumnConstraints().add(new ColumnConstraints(24));
        int first = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : childrenOf(list)) {
            Label marker = new Label(list instanceof OrderedList ? (first + grid.getRowCount()) + "." : "•");
            GridPane.setValignment(marker, VPos.TOP);
            grid.addRow(
                    grid.getRowCount(),
                    marker,
                    new VBox(6, childrenOf(item).stream().map(this::block).toArray(Region[]::new)));
        }
        return grid;
    }

    /** Columns share the width by the root of their longest text, which spares short ones without starving long ones. */
    private Region table(TableBlock table) {
        List<List<Node>> rows = childrenOf(table).stream()
                .flatMap(part -> childrenOf(part).stream())
                .map(ManualPage::childrenOf)
                .toList();
        double[] weights = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> Math.sqrt(rows.stream()
                        .mapToInt(row -> textOf(row.get(column)).length())
                        .max()
                        .orElseThrow()))
                .toArray();
        GridPane grid = new GridPane();
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / DoubleStream.of(weights).sum());
            grid.getColumnConstraints().add(column);
        }
        rows.forEach(row -> grid.addRow(
                grid.getRowCount(),
                row.stream().map(cell -> styled(flow(cell), "manual-cell")).toArray(Region[]::new)));
        grid.getChildren().subList(0, weights.length).forEach(cell -> styled(cell, "strong"));
        return grid;
    }

    private TextFlow flow(Node block) {
        TextFlow flow = new TextFlow();
        for (Node span : childrenOf(block)) {
            if (span instanceof Link link) {
                Hyperlink hyperlink = new Hyperlink(textOf(link));
                hyperlink.setOnAction(event -> onLink.accept(link.getDestination()));
                flow.getChildren().add(hyperlink);
            } else {
                String style = span instanceof Code
                        ? "code"
                        : span instanceof StrongEmphasis ? "strong" : span instanceof Emphasis ? "emphasis" : "plain";
                Text text = styled(new Text(textOf(span)), "text", style);
                if (text.getText().chars().anyMatch(letter -> letter >= FIRST_CHINESE_SIGN)) {
                    text.setStyle(Fonts.styleFor(Language.CHINESE));
                }
                flow.getChildren().add(text);
            }
        }
        return flow;
    }

    private static String textOf(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : childrenOf(node).stream().map(ManualPage::textOf).collect(Collectors.joining());
    }

    private static List<Node> childrenOf(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static String source(String name) {
        try (InputStream in = resource(name + ".md").openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static URL resource(String path) {
        return requireNonNull(ManualPage.class.getResource("/nestbench/docs/" + path), path);
    }
}
