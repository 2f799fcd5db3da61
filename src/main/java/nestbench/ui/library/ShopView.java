package nestbench.ui.library;

import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.words.Words.tr;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import nestbench.model.geometry.Unit;
import nestbench.model.pricing.NumberStyle;
import nestbench.ui.common.Controls;
import nestbench.ui.table.view.FormView;

/** The pane for the shop's letterhead, its usual terms and its way of writing numbers. */
final class ShopView extends FormView {
    ShopView(LibraryEditor editor) {
        super(editor.shop());
        row(tr("Name"), wide(box("name", tr("Name"), tr("At the top of every quote"))));
        row(tr("Address"), wide(lines("address", tr("Address"), "")));
        row(tr("Contact"), wide(box("contact", tr("Contact"), tr("Telephone and e-mail"))));
        ImageView logo = new ImageView();
        logo.setPreserveRatio(true);
        logo.setFitWidth(180);
        logo.setFitHeight(48);
        editor.draft()
                .map(draft -> editor.shop().text("logo"))
                .subscribe(text -> logo.setImage(Optional.ofNullable(editor.logo())
                        .map(one -> new Image(new ByteArrayInputStream(one.png())))
                        .orElse(null)));
        ObservableValue<Boolean> hasLogo = editor.shop().entry("logo").text().isNotEmpty();
        row(
                tr("Logo"),
                shownWhen(hasLogo, logo),
                Controls.textButton("choose-logo", tr("Choose…"), editor::chooseLogo, "small"),
                shownWhen(
                        hasLogo,
                        Controls.textButton(
                                "remove-logo", tr("Remove"), () -> editor.shop().edit("logo", ""), "small")));
        row(tr("Note"), wide(lines("note", tr("Note"), tr("Stands under every quote, such as how long it holds"))));
        row(
                tr("Money"),
                number("currency", tr("Currency"), ""),
                caption(tr("such as EUR, written as")),
                choice("numbers", tr("Number format"), NumberStyle.values(), NumberStyle::example));
        row(
                tr("Usual terms"),
                number("markup", tr("Markup"), "0"),
                caption(tr("% markup")),
                number("tax", tr("Tax"), "0"),
                caption(tr("% tax")));
        row(
                tr("Unit"),
                choice("unit", tr("Unit"), Unit.values(), Unit::label, editor::changeUnit),
                caption(tr("of the library's sizes. A job in another unit gets them converted")));
    }

    private static Control wide(Control box) {
        box.setPrefWidth(420);
        return box;
    }
}
