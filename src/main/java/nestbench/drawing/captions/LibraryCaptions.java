package nestbench.drawing.captions;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import nestbench.model.job.Band;
import nestbench.model.job.Job;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.NamedMachine;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/** A line on each entry of a library. */
public record LibraryCaptions(Library library) {
    public String counts() {
        return Captions.joined(
                counted(library.materials().size(), "{0} material", "{0} materials"),
                counted(library.bands().size(), "{0} band", "{0} bands"),
                counted(library.machines().size(), "{0} machine", "{0} machines"));
    }

    public String of(LibraryMaterial entry) {
        Long thickness = entry.material().thickness();
        return Captions.joined(
                thickness == null ? "" : length(thickness),
                entry.material().grain() ? tr("grain") : "",
                entry.colour(),
                entry.sheets().stream()
                        .map(sheet -> (sheet.size().label(library.unit()) + " " + price(sheet.cost(), "")).strip())
                        .collect(Collectors.joining(", ")),
                entry.otherNames().isEmpty() ? "" : tr("also {0}", String.join("; ", entry.otherNames())));
    }

    public String of(Band band) {
        return Captions.joined(
                length(band.thickness()),
                band.premill() == 0 ? "" : tr("pre-milling {0}", length(band.premill())),
                band.overhang() == 0 ? "" : tr("overhang {0}", length(band.overhang())),
                price(band.cost(), "/" + library.unit().runLabel()));
    }

    public String of(NamedMachine machine) {
        Rules rules = machine.rules();
        int book = rules.timing().book();
        return Captions.joined(
                tr("kerf {0}", length(rules.kerf())),
                rules.maxStages() == null ? "" : counted(rules.maxStages(), "at most {0} stage", "at most {0} stages"),
                book > 1 ? tr("books of {0}", book) : "",
                rules.pricesTime() ? price(rules.timing().rate(), "/h") : "");
    }

    private String length(long length) {
        return Captions.withUnit(length, library.unit());
    }

    private String price(@Nullable BigDecimal price, String per) {
        return price == null
                ? ""
                : tr("at {0}", library.shop().moneyFor(Job.EMPTY).formatRate(price) + per);
    }
}
