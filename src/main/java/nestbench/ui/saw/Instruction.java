package nestbench.ui.saw;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.Optional;
import nestbench.drawing.captions.Captions;
import nestbench.model.cutting.FenceStep;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.service.saw.Book;
import nestbench.service.saw.BookSteps;

/**
 * What the operator is told to do in one step.
 *
 * @param figure the fence's setting, or the size of the sheet to load
 * @param repeat empty unless there are several cuts at this setting
 */
record Instruction(String piece, String pieceDetails, boolean turn, String action, String figure, String repeat) {
    static Instruction of(BookSteps steps, int step) {
        Job job = steps.book().run().plan().job();
        return steps.setting(step)
                .map(setting -> cutting(setting, steps.setting(step - 1), job.unit()))
                .orElseGet(() -> loading(steps.book(), job.unit()));
    }

    private static Instruction loading(Book book, Unit unit) {
        Stock stock = book.stock();
        int sheets = book.sheets().size();
        return new Instruction(
                sheets > 1
                        ? tr("Load a book of {0}", Captions.pieces(stock, sheets))
                        : stock.isRemnant() ? tr("Load the remnant") : tr("Load the sheet"),
                Captions.joined(Captions.name(stock), stock.place()),
                false,
                stock.material(),
                stock.size().label(unit),
                "");
    }

    private static Instruction cutting(FenceStep setting, Optional<FenceStep> before, Unit unit) {
        boolean inHand =
                before.map(last -> last.piece().equals(setting.piece())).orElse(true);
        return new Instruction(
                inHand ? tr("Piece {0}", setting.piece()) : tr("Take piece {0}", setting.piece()),
                Captions.withUnit(setting.outline().size(), unit),
                setting.turns(),
                action(setting),
                Lengths.label(setting.fence(), unit),
                setting.times() > 1 ? tr("{0} at this setting", counted(setting.times(), "{0} cut", "{0} cuts")) : "");
    }

    private static String action(FenceStep setting) {
        if (setting.axis() == Axis.Y) {
            return setting.trims() ? tr("Rip down to") : tr("Rip");
        }
        return setting.trims() ? tr("Cross-cut down to") : tr("Cross-cut");
    }
}
