package nestbench.ui.saw;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.surface.Colour;
import nestbench.model.cutting.FenceStep;
import nestbench.model.figures.RackOrder;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.service.saw.Book;
import nestbench.service.saw.BookSteps;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/** The words of the list beside a step: how to prepare the sheet, or the parts, offcuts and pieces that come off. */
final class StepList {
    private static final int MOST_NAMED = 4;

    /** @param tint of the parts on the drawing; null for anything else */
    record Entry(
            String title,
            String count,
            List<String> details,
            @Nullable Colour tint) {}

    record Section(String heading, List<Entry> entries) {}

    private final BookSteps steps;
    private final Job job;
    private final Map<String, Colour> tints;

    StepList(BookSteps steps, Map<String, Colour> tints) {
        this.steps = steps;
        this.tints = tints;
        job = steps.book().run().plan().job();
    }

    List<Section> of(int step) {
        List<Section> sections = Stream.of(
                        new Section(tr("Before the first cut"), step == 0 ? preparations() : List.of()),
                        new Section(
                                tr("Parts that come off"),
                                steps.parts(step).stream().map(this::part).toList()),
                        new Section(
                                tr("Offcuts to keep"),
                                steps.offcuts(step).stream().map(this::offcut).toList()),
                        new Section(
                                tr("To cut further"),
                                steps.followUps(step).stream()
                                        .map(later -> piece(later, step))
                                        .toList()))
                .filter(section -> !section.entries().isEmpty())
                .toList();
        return sections.isEmpty() ? List.of(new Section(tr("Only waste comes off"), List.of())) : sections;
    }

    private List<Entry> preparations() {
        Book book = steps.book();
        Stock stock = book.stock();
        Rect usable = stock.usable(job.rules());
        List<Entry> entries = new ArrayList<>();
        if (!usable.size().equals(stock.size())) {
            entries.add(note(
                    tr("Trim to {0}", Captions.withUnit(usable.size(), job.unit())),
                    tr(
                            "left {0}, right {1}, bottom {2}, top {3}",
                            length(usable.x()),
                            length(stock.size().length() - usable.end(Axis.X)),
                            length(usable.y()),
                            length(stock.size().width() - usable.end(Axis.Y)))));
        }
        if (stock.hasDefects()) {
            entries.add(note(
                    tr("Lay it with its defects as drawn"),
                    abridged(
                            stock.defects().stream()
                                    .map(defect -> MachineCaptions.defect(defect, job.unit()))
                                    .toList(),
                            "; ")));
        }
        if (book.first().layout() != book.last().layout()) {
            entries.add(note(
                    tr("The labels differ from sheet to sheet"),
                    tr("The drawing has those of the first, and the list has all.")));
        }
        entries.add(note(tr("Check the blade"), Captions.kerf(job)));
        return entries;
    }

    private Entry part(BookSteps.Yield made) {
        Item item = made.item();
        List<String> details = new ArrayList<>(List.of(FinishCaptions.sizes(item, job.unit())));
        if (item.shape() instanceof Circle) {
            details.add(tr("To punch from the strip"));
        }
        details.addAll(Captions.bands(item.bands()));
        details.add(abridged(made.inSets().stream().map(FinishCaptions::inSet).toList(), "\n"));
        details.addAll(onRack(made.onRack()));
        details.add(made.extra() ? tr("Extra") : item.order().isBlank() ? "" : tr("Order: {0}", item.order()));
        details.removeIf(String::isEmpty);
        return new Entry(
                Captions.numberAndName(item),
                times(made.count()),
                details,
                tints.get(made.place().item()));
    }

    /** A line for each run of places that follow each other. */
    private static List<String> onRack(List<RackOrder.Place> places) {
        List<String> lines = new ArrayList<>();
        for (int from = 0, to = 1; from < places.size(); to++) {
            if (to == places.size()
                    || places.get(to).number() != places.get(to - 1).number() + 1) {
                lines.add(MachineCaptions.onRack(places.get(from), to - from));
                from = to;
            }
        }
        return lines;
    }

    private Entry offcut(List<Stock> ofEachSheet) {
        Stock first = ofEachSheet.get(0);
        return new Entry(
                first.size().label(job.unit()),
                times(ofEachSheet.size()),
                List.of(Captions.joined(
                        abridged(ofEachSheet.stream().map(Stock::id).toList(), ", "), MachineCaptions.defects(first))),
                null);
    }

    private Entry piece(int later, int step) {
        FenceStep setting = steps.setting(later).orElseThrow();
        return new Entry(
                Captions.joined(
                        tr("Piece {0}", setting.piece()),
                        setting.outline().size().label(job.unit())),
                later == step + 1 ? tr("next") : tr("step {0}", later),
                List.of(),
                null);
    }

    private static Entry note(String title, String details) {
        return new Entry(title, "", List.of(details), null);
    }

    private static String times(int count) {
        return "× " + LocalNumbers.grouped(count);
    }

    /** Of many, the first few and the last. */
    private static String abridged(List<String> names, String separator) {
        return names.size() <= MOST_NAMED
                ? String.join(separator, names)
                : String.join(separator, names.subList(0, MOST_NAMED - 1)) + " …"
                        + (separator.isBlank() ? separator : " ") + names.get(names.size() - 1);
    }

    private String length(long length) {
        return Lengths.label(length, job.unit());
    }
}
