package nestbench.service.output;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.surface.Page;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.Printers;
import nestbench.io.export.SystemPrinters;
import nestbench.model.job.Job;

/** Sends pages to printers, and remembers which one each kind of document went to, since labels often have their own. */
public final class Printing {
    private final Printers printers;
    private final Map<ExportFormat, String> lastUsed = new EnumMap<>(ExportFormat.class);

    public Printing(Printers printers) {
        this.printers = printers;
    }

    public static Printing onThisComputer() {
        return new Printing(new SystemPrinters());
    }

    /** The system's default first. It may be slow. */
    public List<String> printers() {
        return printers.names();
    }

    /** Among these; empty text if there is none. */
    public String usualPrinter(ExportFormat format, List<String> names) {
        return Stream.concat(Stream.ofNullable(lastUsed.get(format)), names.stream())
                .filter(names::contains)
                .findFirst()
                .orElse("");
    }

    /** The work of printing, which is slow. It is given a listener that hears the share that is done, and may throw to cancel. */
    public Consumer<DoubleConsumer> prepare(
            String printer, Job job, ExportFormat format, List<Page> pages, int copies) {
        lastUsed.put(format, printer);
        Printers.Request request =
                new Printers.Request(printer, Captions.title(job), pages, copies, format == ExportFormat.LABELS);
        return progress -> printers.print(request, progress);
    }
}
