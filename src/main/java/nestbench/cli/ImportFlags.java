package nestbench.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.columns.UnusedColumns;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Note;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.service.lists.ListNames;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that answer what the reading of a cut list may have to ask. */
final class ImportFlags {
    /** For a flag that is answered in words. */
    enum Answer {
        YES,
        NO
    }

    @Option(
            names = "--worksheet",
            paramLabel = "NAME",
            description = "A workbook's worksheet, by its name or its number from 1.")
    private @Nullable String worksheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "A text's encoding, such as GBK or windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--separator",
            paramLabel = "KIND",
            description = "What parts a text's cells: ${COMPLETION-CANDIDATES}.")
    private @Nullable Delimiter delimiter;

    @Option(names = "--header", paramLabel = "ROW", description = "The header's row, or 0 if there is none.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--columns",
            paramLabel = "FIELD",
            split = ",",
            description = "What each column holds, from the left: ${COMPLETION-CANDIDATES}.")
    private @Nullable List<Field> columns;

    @Option(
            names = "--list-unit",
            paramLabel = "U",
            description = "The unit of sizes that are written without one: ${COMPLETION-CANDIDATES} (default: --unit).")
    private @Nullable TypedUnit unit;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, for numbers such as 1,250: ${COMPLETION-CANDIDATES}.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--turn",
            paramLabel = "yes|no",
            description = "Whether parts may turn, where the list does not say.")
    private @Nullable Answer turn;

    @Option(names = "--skip", paramLabel = "ROW", split = ",", description = "Rows to leave out.")
    private final List<Integer> skipped = new ArrayList<>();

    @Option(names = "--keep", paramLabel = "ROW", split = ",", description = "Rows to read that would be skipped.")
    private final List<Integer> kept = new ArrayList<>();

    @Option(
            names = "--material",
            paramLabel = "THEIRS=OURS",
            description = "The shop's name for one of the list's materials. May be repeated.")
    private final Map<String, String> materials = new LinkedHashMap<>();

    @Option(names = "--band", paramLabel = "THEIRS=OURS", description = "The same for a band.")
    private final Map<String, String> bands = new LinkedHashMap<>();

    ListNames names() {
        return new ListNames(materials, bands);
    }

    Framing framing() {
        try {
            return new Framing(worksheet, encoding == null ? null : Charset.forName(encoding), delimiter);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "--encoding " + encoding + " is not known; give one such as UTF-8, GBK or windows-1252.", e);
        }
    }

    /** The job's unit, if it was given in so many words, is that of bare sizes too. */
    Choices choices(@Nullable Unit jobUnit) {
        Map<Integer, Boolean> rows = new HashMap<>();
        kept.forEach(row -> rows.put(row, true));
        skipped.forEach(row -> rows.put(row, false));
        return new Choices(
                headerRow,
                columns,
                false,
                unit == null && jobUnit != null ? TypedUnit.of(jobUnit) : unit,
                decimalMark,
                turn == null ? null : turn == Answer.YES,
                rows);
    }

    /** The flag that settles a note, as a sentence to follow it. */
    static String remedy(Note note, CutList list) {
        String columns = list.suggestionFor(note).map(UnusedColumns.Suggestion::fields).orElse(list.columns()).stream()
                .map(Field::key)
                .collect(Collectors.joining(","));
        return switch (note.topic()) {
            case NONE -> "";
            case WORKSHEET -> " --worksheet chooses another.";
            case ENCODING -> " --encoding names it.";
            case COLUMNS ->
                switch (note.kind()) {
                    case QUESTION ->
                        " If so, add --columns " + columns
                                + "; if not, put others in their place, such as thickness, quantity or ignore.";
                    case UNUSED_COLUMN -> " If so, add --columns " + columns + ".";
                    case ERROR -> " They are now read as --columns " + columns + ".";
                    default -> "";
                };
            case UNIT -> " --list-unit names it.";
            case DECIMAL_MARK -> " Add --decimal point or --decimal comma.";
            case TURNING -> " --turn yes allows it.";
            case ROWS -> " --header and --skip choose the rows.";
        };
    }
}
