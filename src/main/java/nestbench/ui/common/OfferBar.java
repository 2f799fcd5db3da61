package nestbench.ui.common;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows an offer while there is one, and takes no room otherwise. */
public final class OfferBar extends HBox {
    /**
     * @param beforeAnswer keeps whatever is half typed, and takes the focus back to it
     * @param decline hears of the offer that is closed
     */
    public OfferBar(ObservableValue<Optional<Offer>> offer, Runnable beforeAnswer, Consumer<Offer> decline) {
        getStyleClass().add("offer");
        managedProperty().bind(visibleProperty());
        offer.subscribe(shown -> {
            setVisible(shown.isPresent());
            getChildren().clear();
            shown.ifPresent(one -> show(
                    one,
                    answer -> () -> {
                        beforeAnswer.run();
                        answer.action().run();
                    },
                    decline));
        });
    }

    private void show(Offer offer, Function<Offer.Answer, Runnable> action, Consumer<Offer> decline) {
        Label text = new Label(offer.text());
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        getChildren().add(text);
        for (Offer.Answer answer : offer.answers()) {
            getChildren()
                    .add(Controls.textButton(
                            "answer-" + getChildren().size(), answer.title(), action.apply(answer), "small"));
        }
        if (!offer.others().isEmpty()) {
            MenuButton others = styled(new MenuButton(offer.othersTitle()), "small");
            others.setMinWidth(USE_PREF_SIZE);
            offer.others()
                    .forEach(answer -> others.getItems().add(Controls.menuItem(answer.title(), action.apply(answer))));
            getChildren().add(others);
        }
        getChildren()
                .addAll(
                        Controls.spacer(),
                        Controls.button("decline", "", Feather.X, tr("Not now"), () -> decline.accept(offer)));
    }
}
