package nestbench.ui.rules;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import nestbench.model.Numbers;
import nestbench.model.job.StripGaSettings;
import nestbench.ui.table.view.FormView;

/** The pane for the settings of the strip-ga method. An empty box stands for the paper's value. */
public final class StripGaView extends FormView {
    public static final String METHOD_ID = "strip-ga";
    public static final List<String> KEYS =
            List.copyOf(StripGaSettings.PAPER.byName().keySet());

    public StripGaView(RulesForm form) {
        super(form);
        setting("remnantThreshold", tr("Threshold"), tr("a last sheet used this much or less goes to remnants"));
        setting("population", tr("Population"), tr("orders of strips in each generation"));
        setting("generations", tr("Generations"), tr("in each run"));
        setting("crossover", tr("Crossover"), tr("the chance that two parents are crossed"));
        setting("mutation", tr("Mutation"), tr("the chance that a stretch of strips is reversed"));
        setting("runs", tr("Runs"), tr("of which the best is kept"));
    }

    private void setting(String key, String title, String meaning) {
        row(
                title,
                number(
                        key,
                        title,
                        Numbers.plain(
                                requireNonNull(StripGaSettings.PAPER.byName().get(key)))),
                caption(meaning));
    }
}
