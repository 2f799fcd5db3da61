package nestbench.model.faults;

import static nestbench.words.Words.tr;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import nestbench.model.faults.Fault.Section;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Band;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Material;

/** The faults of materials, bands and allowances, and of the sizes to cut that follow from them. */
final class FinishFaults {
    private final Job job;
    private final FaultList faults;

    private FinishFaults(Job job, FaultList faults) {
        this.job = job;
        this.faults = faults;
    }

    static void find(Job job, FaultList faults) {
        FinishFaults finder = new FinishFaults(job, faults);
        faults.moveTo(Section.RULES, 0);
        faults.length("allowance", job.rules().allowance());
        Set<String> materialIds = new HashSet<>();
        faults.checkRows(
                Section.MATERIALS,
                job.catalogue().materials(),
                material -> finder.checkMaterial(material, materialIds));
        Set<String> bandIds = new HashSet<>();
        faults.checkRows(Section.BANDS, job.catalogue().bands(), band -> finder.checkBand(band, bandIds));
        if (job.items().size() <= Job.MOST_ROWS) {
            faults.checkRows(Section.ITEMS, job.items(), finder::checkItem);
        }
    }

    /** The id may be empty, as the material of a job with only one is. */
    private void checkMaterial(Material material, Set<String> ids) {
        faults.uniqueId(material.id(), ids);
        if (material.thickness() != null) {
            faults.size("thickness", material.thickness());
        }
    }

    private void checkBand(Band band, Set<String> ids) {
        faults.id(band.id(), ids);
        faults.length("thickness", band.thickness());
        faults.length("premill", band.premill());
        faults.length("overhang", band.overhang());
        faults.amount("cost", band.cost());
    }

    private void checkItem(Item item) {
        Finish finish = item.finish();
        if (finish.allowance() != null) {
            faults.length("allowance", finish.allowance());
        }
        if (finish.size() instanceof Size finished && item.shape() instanceof Size toCut) {
            checkSide("length", finished.length(), toCut.length());
            checkSide("width", finished.width(), toCut.width());
        } else if (Objects.requireNonNullElse(finish.allowance(), job.rules().allowance()) != 0) {
            faults.add(
                    "diameter",
                    tr(
                            "an allowance is added at the edges of a rectangle, and this is a circle; give it an allowance of 0, and the diameter to cut"));
        } else if (finish.bands().all().stream()
                .anyMatch(band -> job.catalogue().band(band).isPresent())) {
            faults.add(
                    "diameter",
                    tr("a listed band goes on the edges of a rectangle, and this is a circle; take its bands off"));
        }
    }

    private void checkSide(String field, long finished, long toCut) {
        if (finished > 0 && toCut <= 0) {
            faults.add(
                    field,
                    tr(
                            "{0} would be cut at {1} once its bands are taken off; give a larger size, or thinner bands",
                            Lengths.label(finished, job.unit()), Lengths.label(toCut, job.unit())));
        } else if (toCut > finished && finished <= job.unit().longest()) {
            faults.length(field, toCut);
        }
    }
}
