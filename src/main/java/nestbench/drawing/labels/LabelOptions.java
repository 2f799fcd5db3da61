package nestbench.drawing.labels;

import static nestbench.words.Words.tr;

import nestbench.model.BadInputException;

/**
 * How labels are printed.
 *
 * @param firstPlace where on the first page to start, counted from 1, so that a half-used page can be used up
 */
public record LabelOptions(LabelStock stock, LabelScope scope, int firstPlace) {
    public static final LabelOptions USUAL = new LabelOptions(LabelStock.A4_21, LabelScope.PART, 1);

    public LabelOptions {
        if (firstPlace < 1 || firstPlace > stock.perPage()) {
            throw new BadInputException(tr(
                    "The first label cannot go in place {0}; these pages have places 1 to {1}.",
                    firstPlace, stock.perPage()));
        }
    }
}
