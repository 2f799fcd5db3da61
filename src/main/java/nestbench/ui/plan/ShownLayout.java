package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.model.figures.PatternRun;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.service.edit.EditedSheet;
import org.jspecify.annotations.Nullable;

/**
 * One pattern, with what is needed to draw and caption it; or an empty sheet that waits for its first part.
 *
 * @param run has no layouts for an empty sheet
 * @param index among those on show
 * @param labelled the index, in the plan, of the layout whose labels are drawn
 */
public record ShownLayout(PatternRun run, int index, int labelled, Stock stock, LayoutPainter painter) {
    public Plan plan() {
        return run.plan();
    }

    public boolean isEmptySheet() {
        return run.first() == run.end();
    }

    public Layout layout() {
        return isEmptySheet() ? Layout.empty(stock) : plan().layouts().get(labelled);
    }

    public EditedSheet sheet() {
        return isEmptySheet() ? EditedSheet.empty(plan(), stock) : EditedSheet.of(plan(), labelled);
    }

    public String heading() {
        return isEmptySheet() ? tr("Empty sheet") : Captions.heading(run, stock);
    }

    /** The share of its stock that becomes parts. */
    public double utilisation() {
        return layout().utilisation(stock.size());
    }

    public boolean has(Set<String> items) {
        return firstWith(items).isPresent();
    }

    /** With the labels of a sheet that has one of these items, if these have none and another does. */
    public ShownLayout showing(Set<String> items) {
        return labelledAs(firstWith(items).orElse(labelled));
    }

    ShownLayout labelledAs(int layoutIndex) {
        return new ShownLayout(run, index, layoutIndex, stock, painter);
    }

    private OptionalInt firstWith(Set<String> items) {
        return isEmptySheet() || items.isEmpty()
                ? OptionalInt.empty()
                : has(labelled, items)
                        ? OptionalInt.of(labelled)
                        : IntStream.range(run.first(), run.end())
                                .filter(each -> each != labelled && has(each, items))
                                .findFirst();
    }

    private boolean has(int layout, Set<String> items) {
        return plan().layouts().get(layout).parts().stream().anyMatch(part -> items.contains(part.item()));
    }

    /** By identity: comparing whole plans on every change of selection would be slow. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShownLayout that
                && painter.equals(that.painter)
                && index == that.index
                && labelled == that.labelled;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
