package nestbench.io.export;

import java.util.List;

/** A table for a spreadsheet. Its cells are text or numbers; empty text is an empty cell. */
public record Table(String name, List<String> headings, List<List<Object>> rows) {}
