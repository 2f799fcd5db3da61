package nestbench.io.ptx.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.stream.Stream;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;

/** The text of a PTX file, and the spelling of its numbers. */
final class RecordList {
    private final StringWriter text = new StringWriter();
    private final CsvWriter csv = CsvWriter.builder()
            .lineDelimiter(LineDelimiter.CRLF)
            .autoFlush(true)
            .build(text);
    private final Unit from;

    RecordList(Unit ofTheJob) {
        from = ofTheJob;
    }

    /** The format has no centimetres. */
    Unit unit() {
        return from == Unit.IN ? Unit.IN : Unit.MM;
    }

    void add(Object... fields) {
        csv.writeRecord(Stream.of(fields).map(String::valueOf).toList());
    }

    /** Exact, and always with a decimal point. */
    String size(long length) {
        String digits = Lengths.format(from.convert(length, unit()));
        return digits.contains(".") ? digits : digits + ".0";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
