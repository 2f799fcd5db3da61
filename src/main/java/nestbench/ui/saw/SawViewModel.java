package nestbench.ui.saw;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.StepPainter;
import nestbench.model.BadInputException;
import nestbench.model.figures.PartMarks;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.saw.Book;
import nestbench.service.saw.BookSteps;
import nestbench.service.saw.SawProgress;
import nestbench.service.saw.TickStore;

/** Where the operator is in a plan: at which book, and at which of its steps. Going on from a book's last step ticks it off. */
public final class SawViewModel {
    /** At the least size of screen; a larger one magnifies everything. */
    static final double TEXT_SIZE = 16;

    /** All that is shown at one moment. */
    record State(
            int bookIndex,
            Book book,
            int step,
            int lastStep,
            boolean cut,
            long sheetsCut,
            Instruction instruction,
            List<StepList.Section> list,
            StepPainter painter) {
        boolean isLastStep() {
            return step == lastStep;
        }
    }

    private final Plan plan;
    private final SawProgress progress;
    private final PartMarks marks;
    private final LayoutPainter painter;
    private final ObjectProperty<State> state;
    private final StringProperty problem = new SimpleStringProperty("");
    private BookSteps steps;

    /** The book that the last move ticked off, so that going back can undo a press too many. */
    private OptionalInt justTicked = OptionalInt.empty();

    /** Starts at the first sheet from that layout on that is still to cut. The plan must have a layout. */
    public SawViewModel(Plan plan, int firstLayoutIndex, TickStore store) {
        this.plan = plan;
        progress = new SawProgress(plan, store);
        marks = PartMarks.of(plan);
        painter = new LayoutPainter(plan.job(), TEXT_SIZE);
        int asked = progress.firstBookOf(firstLayoutIndex);
        int first = progress.nextToCut(asked).orElse(asked);
        steps = new BookSteps(books().get(first), marks);
        state = new SimpleObjectProperty<>(stateAt(first, 0));
    }

    ReadOnlyObjectProperty<State> state() {
        return state;
    }

    /** Why the ticks could not be stored, or empty text. */
    ReadOnlyStringProperty problem() {
        return problem;
    }

    Job job() {
        return plan.job();
    }

    List<Book> books() {
        return progress.books();
    }

    boolean isCut(Book book) {
        return progress.isCut(book);
    }

    long sheets() {
        return progress.sheets();
    }

    boolean isAllCut() {
        return state.get().sheetsCut() == sheets();
    }

    /** "Layout 2 of 5 · sheets 1–4 of 6". */
    String heading(Book book) {
        return Captions.joined(
                tr(
                        "Layout {0} of {1}",
                        Captions.numbers(book.run()), plan.layouts().size()),
                sheetsOf(book));
    }

    /** Empty text if its layout has no other sheet. */
    static String sheetsOf(Book book) {
        int all = book.run().sheets();
        if (all == 1) {
            return "";
        }
        return book.sheets().size() == 1
                ? tr("sheet {0} of {1}", book.before() + 1, all)
                : tr(
                        "sheets {0}–{1} of {2}",
                        book.before() + 1, book.before() + book.sheets().size(), all);
    }

    /** Empty text unless the order of cutting matters, and an earlier sheet has been skipped. */
    String outOfTurn() {
        int first = progress.nextToCut(0).orElse(books().size());
        return first < state.get().bookIndex()
                        && !state.get().cut()
                        && plan.job().fixesCuttingOrder()
                ? tr(
                        "This job is cut in order, and an earlier sheet is not ticked off: {0}",
                        heading(books().get(first)))
                : "";
    }

    void next() {
        State now = state.get();
        if (!now.isLastStep()) {
            show(now.bookIndex(), now.step() + 1);
        } else if (!isAllCut()) {
            setCut(List.of(now.book()), true);
            OptionalInt next = progress.nextToCut(now.bookIndex());
            show(next.orElse(now.bookIndex()), next.isPresent() ? 0 : now.step());
            justTicked = now.cut() ? OptionalInt.empty() : OptionalInt.of(now.bookIndex());
        }
    }

    void back() {
        State now = state.get();
        if (justTicked.isPresent()) {
            setCut(List.of(books().get(justTicked.getAsInt())), false);
            show(justTicked.getAsInt(), Integer.MAX_VALUE);
        } else if (now.step() > 0) {
            show(now.bookIndex(), now.step() - 1);
        } else if (now.bookIndex() > 0) {
            show(now.bookIndex() - 1, Integer.MAX_VALUE);
        }
    }

    /** Goes to the start of another book, if there is one with that index. */
    void choose(int bookIndex) {
        if (bookIndex >= 0
                && bookIndex < books().size()
                && bookIndex != state.get().bookIndex()) {
            show(bookIndex, 0);
        }
    }

    void toggleTick() {
        State now = state.get();
        setCut(List.of(now.book()), !now.cut());
        show(now.bookIndex(), now.step());
    }

    /** Takes every tick away, to cut the same plan once more. */
    void startAgain() {
        setCut(books(), false);
        show(0, 0);
    }

    private void setCut(List<Book> books, boolean cut) {
        try {
            progress.setCut(books, cut);
            problem.set("");
        } catch (BadInputException e) {
            problem.set(tr("The ticks will be lost when this view is closed. {0}", requireNonNull(e.getMessage())));
        }
    }

    private void show(int bookIndex, int step) {
        justTicked = OptionalInt.empty();
        if (bookIndex != state.get().bookIndex()) {
            steps = new BookSteps(books().get(bookIndex), marks);
        }
        state.set(stateAt(bookIndex, Math.min(step, steps.lastStep())));
    }

    private State stateAt(int bookIndex, int step) {
        Book book = steps.book();
        return new State(
                bookIndex,
                book,
                step,
                steps.lastStep(),
                progress.isCut(book),
                progress.sheetsCut(),
                Instruction.of(steps, step),
                new StepList(steps, painter.tintsOn(book.layout())).of(step),
                new StepPainter(
                        painter,
                        book.layout(),
                        steps.annotations(),
                        steps.settings(),
                        plan.job().unit()));
    }
}
