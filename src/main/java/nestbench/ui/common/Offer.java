package nestbench.ui.common;

import java.util.List;

/**
 * Something that the planner may want done, with a button for each way of doing it. It never interrupts.
 *
 * @param text also tells it from other offers, so that one that was declined is not made again
 * @param others answers that are too many for buttons, under a title
 */
public record Offer(String text, List<Answer> answers, String othersTitle, List<Answer> others) {
    /** One button. */
    public record Answer(String title, Runnable action) {}

    public Offer(String text, Answer... answers) {
        this(text, List.of(answers), "", List.of());
    }
}
