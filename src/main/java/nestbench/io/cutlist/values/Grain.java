package nestbench.io.cutlist.values;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;
import org.jspecify.annotations.Nullable;

/** How a part must lie. A yes means "may turn" under one heading and "has grain" under another. */
enum Grain {
    /** Nothing says, so it is left to the material. */
    UNSAID,
    FREE,
    ALONG_LENGTH,
    ALONG_WIDTH;

    /**
     * Reads a row's grain.
     *
     * @param mayTurn the planner's choice for a row that does not say
     * @param blankIsNo whether the column of parts that may turn holds only ticks, so that no tick says no
     */
    static Grain of(RowCells row, @Nullable Boolean mayTurn, boolean blankIsNo) {
        List<Grain> said = new ArrayList<>(1);
        for (Field field : Field.ABOUT_GRAIN) {
            if (row.means(field, "may-turn") || row.means(field, "no-turn")) {
                said.add(row.means(field, "may-turn") ? FREE : ALONG_LENGTH);
            } else if (!row.text(field).isEmpty()) {
                (field == Field.ROTATE ? byTurning(row, mayTurn) : byGrain(row, field)).ifPresent(said::add);
            }
        }
        if (!said.isEmpty()) {
            // If two columns disagree, a part that is not turned is at least not spoilt.
            return Collections.max(said);
        }
        if (mayTurn == null && blankIsNo) {
            row.note(
                    Note.Kind.DOUBT,
                    Note.Topic.TURNING,
                    Field.ROTATE,
                    tr("it is empty where other rows say yes, so the part may not turn"));
        }
        return mayTurn == null && !blankIsNo ? UNSAID : Boolean.TRUE.equals(mayTurn) ? FREE : ALONG_LENGTH;
    }

    /** As an item's finish has it. */
    @Nullable
    Boolean rotate() {
        return this == UNSAID ? null : this == FREE;
    }

    private static Optional<Grain> byTurning(RowCells row, @Nullable Boolean mayTurn) {
        if (row.means(Field.ROTATE, "as-material")) {
            if (mayTurn == null) {
                row.note(
                        Note.Kind.DOUBT,
                        Note.Topic.TURNING,
                        Field.ROTATE,
                        tr("it is left to the material, whose grain is not in the list, so the part may not turn"));
            }
            return Optional.of(Boolean.TRUE.equals(mayTurn) ? FREE : ALONG_LENGTH);
        }
        if (row.means(Field.ROTATE, "yes") || row.means(Field.ROTATE, "no")) {
            return Optional.of(row.means(Field.ROTATE, "yes") ? FREE : ALONG_LENGTH);
        }
        // Cutlist Evolution gives the side that is held along the sheet.
        return byGrain(row, Field.ROTATE);
    }

    private static Optional<Grain> byGrain(RowCells row, Field field) {
        if (row.means(field, "no")) {
            return Optional.of(FREE);
        }
        // Saws number the grain: 0 is none, 1 along, and 2 across.
        if (row.means(field, "across")
                || row.text(field).equals("2")
                || (field == Field.GRAIN_H && row.means(field, "vertical"))
                || (field == Field.GRAIN_V && row.means(field, "horizontal"))) {
            row.note(Note.Kind.DOUBT, field, tr("the grain runs along the width, so length and width change places"));
            return Optional.of(ALONG_WIDTH);
        }
        return row.means(field, "yes")
                        || row.means(field, "along")
                        || row.means(field, "horizontal")
                        || row.means(field, "vertical")
                ? Optional.of(ALONG_LENGTH)
                : unknown(row, field);
    }

    private static Optional<Grain> unknown(RowCells row, Field field) {
        row.note(
                Note.Kind.ERROR,
                field,
                tr("\"{0}\" is neither yes nor no; write one of those", Numbers.shortened(row.text(field))));
        return Optional.empty();
    }
}
