package nestbench.service.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.labels.PartLabels;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.io.fonts.MissingCharacters;
import nestbench.io.ptx.write.PtxExport;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.pricing.Quote;
import nestbench.model.pricing.Shop;

/** Makes a plan's documents and files, with what the planner should know of them. */
public final class Exports {
    private Exports() {}

    /** Refuses, before any search, labels, a quote or a saw's file that no plan for this job could have. */
    public static void requirePossible(Job job, Set<ExportFormat> formats, ExportOptions options) {
        if (formats.contains(ExportFormat.LABELS)) {
            PartLabels.requireFewEnough(job, options.labels());
        }
        if (formats.contains(ExportFormat.PTX)) {
            PtxExport.requirePossible(job);
        }
        if (formats.contains(ExportFormat.QUOTE)) {
            Quote.requireQuotable(job, options.quote().order());
        }
    }

    /** The cutting sheets, the labels or the quote. */
    public static Printout printout(Plan plan, ExportFormat format, ExportOptions options) {
        return new Printout(format.pagesOf(plan, options), warnings(plan, Set.of(format), options));
    }

    /** Returns any warnings. A quote or a PTX file that is refused stops the other files too. */
    public static List<String> write(Plan plan, Map<ExportFormat, Path> targets, ExportOptions options) {
        List<String> warnings = warnings(plan, targets.keySet(), options);
        targets.forEach((format, target) -> format.write(plan, target, options));
        return warnings;
    }

    /** Returns any warnings. */
    public static List<String> write(Comparison comparison, Job job, Map<ExportFormat, Path> files) {
        files.forEach((format, file) -> format.write(comparison, file));
        return files.keySet().stream()
                .flatMap(format -> format.warningFor(job).stream())
                .distinct()
                .toList();
    }

    /** For its file, without the extension. */
    public static String suggestedName(Job job, ExportFormat format, ExportOptions options) {
        String order = options.quote().order();
        return Captions.title(job)
                + switch (format) {
                    case LABELS -> "-labels";
                    case QUOTE -> "-quote" + (order == null || order.isBlank() ? "" : "-" + order);
                    default -> "";
                };
    }

    private static List<String> warnings(Plan plan, Set<ExportFormat> formats, ExportOptions options) {
        List<String> warnings = new ArrayList<>();
        if (formats.contains(ExportFormat.QUOTE)) {
            Shop shop = options.quote().shop();
            warnings.addAll(options.quote().of(plan).warnings());
            MissingCharacters.warningFor(Stream.of(
                                    shop.name(),
                                    shop.address(),
                                    shop.contact(),
                                    shop.note(),
                                    shop.moneyFor(plan.job()).currency())
                            .flatMap(String::lines))
                    .ifPresent(warnings::add);
        }
        if (formats.contains(ExportFormat.PTX)) {
            warnings.addAll(new PtxExport(plan).warnings());
        }
        formats.forEach(format -> format.warningFor(plan.job()).ifPresent(warnings::add));
        return warnings.stream().distinct().toList();
    }
}
