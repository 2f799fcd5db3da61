package nestbench.ui.rules;

import static nestbench.words.Words.tr;

import javafx.scene.control.Hyperlink;
import nestbench.ui.table.view.FormView;

/** The pane for the saw's times and its rate. */
public final class SawView extends FormView {
    public SawView(RulesForm rules) {
        super(rules);
        row(
                tr("Book"),
                number("saw.book", tr("Book"), "1"),
                caption(tr("sheets of one pattern are cut at once, at most")));
        row(
                tr("Seconds"),
                number("saw.load", tr("Seconds to load a book"), "0"),
                caption(tr("to load,")),
                number("saw.cut", tr("Seconds for a cut"), "0"),
                caption(tr("a cut,")),
                number("saw.turn", tr("Seconds to turn a piece"), "0"),
                caption(tr("a turn")));
        row(
                tr("Rate"),
                number("saw.rate", tr("The price of an hour at the saw"), tr("none")),
                caption(tr("an hour, weighed against the sheets' cost")));
        Hyperlink example = new Hyperlink(tr("Fill in a beam saw's times, to adjust"));
        example.setId("example-saw");
        example.setOnAction(event -> rules.fillInSaw());
        row("", example);
    }
}
