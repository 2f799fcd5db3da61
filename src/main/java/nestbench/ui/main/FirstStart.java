package nestbench.ui.main;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.LibraryCaptions;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.model.library.NamedMachine;
import nestbench.ui.common.Controls;

/** The two questions of a first start. The tables can be used while they wait. */
final class FirstStart extends VBox {
    FirstStart(ShopViewModel shop, Runnable done) {
        getStyleClass().add("first-start");
        ChoiceBox<Unit> unit = Controls.choices(List.of(Unit.values()), one -> switch (one) {
            case MM -> tr("Millimetres");
            case CM -> tr("Centimetres");
            case IN -> tr("Inches");
        });
        unit.setId("first-unit");
        unit.setValue(Locale.getDefault(Locale.Category.FORMAT).getCountry().equals("US") ? Unit.IN : Unit.MM);
        ChoiceBox<String> machine = Controls.choices(List.of(), name -> name);
        machine.setId("first-machine");
        shop.library().held().subscribe(held -> {
            machine.getItems()
                    .setAll(held.library().machines().stream()
                            .map(NamedMachine::name)
                            .toList());
            machine.getSelectionModel().selectFirst();
        });
        Stream.of(unit, machine).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));
        Button start = Controls.textButton(
                "first-start",
                tr("Use these"),
                () -> {
                    shop.setUp(unit.getValue(), machine.getValue());
                    done.run();
                },
                "accent");
        start.disableProperty().bind(machine.valueProperty().isNull());
        ObservableValue<String> figures = Bindings.createStringBinding(
                () -> {
                    Library library = shop.library().library().in(unit.getValue());
                    return Optional.ofNullable(machine.getValue())
                            .flatMap(library::machine)
                            .map(chosen -> Captions.joined(
                                    new LibraryCaptions(library).of(chosen),
                                    chosen.example() ? tr("an example to adjust") : ""))
                            .orElse("");
                },
                unit.valueProperty(),
                machine.valueProperty());
        getChildren()
                .addAll(
                        styled(new Label(tr("Set up your shop")), "title-4"),
                        new Label(tr("Sizes are in")),
                        unit,
                        new Label(tr("Sheets are cut on a")),
                        machine,
                        Controls.notice(figures, "text-muted"),
                        start);
    }
}
