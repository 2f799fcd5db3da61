package nestbench.ui.common;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import nestbench.drawing.surface.Page;
import nestbench.io.export.PictureImage;
import org.kordamp.ikonli.feather.Feather;

/** One page at a time, as large as there is room for. */
public final class PagePreview extends BorderPane {
    private static final double PADDING = 10;

    /** A small label is not blown up past this many pixels a point. */
    private static final double MOST_SCALE = 2;

    private final ImageView picture = new ImageView();
    private final Pane frame = styled(new Pane(picture), "print-preview");
    private final IntegerProperty index = new SimpleIntegerProperty();
    private final ObjectProperty<List<Page>> pages = new SimpleObjectProperty<>(List.of());

    public PagePreview(ObservableValue<List<Page>> document) {
        pages.bind(document);
        pages.subscribe(all -> index.set(0));
        Stream.<ObservableValue<?>>of(pages, index, frame.layoutBoundsProperty())
                .forEach(value -> value.addListener((property, before, now) -> paint()));
        frame.setOnScroll(event -> turn((int) -Math.signum(event.getDeltaY())));

        Label number = Controls.label(Bindings.createStringBinding(
                () -> pages.get().isEmpty()
                        ? ""
                        : tr("Page {0} of {1}", index.get() + 1, pages.get().size()),
                pages,
                index));
        number.setId("page-number");
        HBox bar = styled(
                new HBox(
                        Controls.spacer(),
                        button("previous-page", "", Feather.CHEVRON_LEFT, tr("Previous page"), () -> turn(-1)),
                        number,
                        button("next-page", "", Feather.CHEVRON_RIGHT, tr("Next page"), () -> turn(1)),
                        Controls.spacer()),
                "table-footer");
        picture.setManaged(false);
        setCenter(frame);
        setBottom(bar);
    }

    public void turn(int by) {
        index.set(Math.max(0, Math.min(pages.get().size() - 1, index.get() + by)));
    }

    private void paint() {
        if (index.get() >= pages.get().size() || frame.getHeight() < 4 * PADDING || frame.getWidth() < 4 * PADDING) {
            picture.setImage(null);
            return;
        }
        Page page = pages.get().get(index.get());
        double scale = Math.min(
                MOST_SCALE,
                Math.min(
                        (frame.getWidth() - 2 * PADDING) / page.width(),
                        (frame.getHeight() - 2 * PADDING) / page.height()));
        BufferedImage pixels =
                PictureImage.of(page, scale * getScene().getWindow().getOutputScaleX());
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        pixels.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        picture.setImage(image);
        picture.setFitWidth(Math.floor(scale * page.width()));
        picture.setFitHeight(Math.floor(scale * page.height()));
        picture.relocate(
                Math.floor((frame.getWidth() - picture.getFitWidth()) / 2),
                Math.floor((frame.getHeight() - picture.getFitHeight()) / 2));
    }
}
