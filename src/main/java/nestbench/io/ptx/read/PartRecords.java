package nestbench.io.ptx.read;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Size;
import nestbench.model.job.Bands;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;

/** The parts of a PTX file as items, each at its size to cut. */
final class PartRecords {
    private static final int GRAIN_ALONG_WIDTH = 2;
    private static final int LONGEST_CODE_THAT_IS_NO_NAME = 4;

    private final Map<PtxRecord.Key, MaterialRecord> materials;
    private final Map<PtxRecord.Key, PtxRecord> details;
    private final Map<String, String> jobNames = new HashMap<>();
    private final boolean codesAreIds;
    private final List<Size> finishedSizes = new ArrayList<>();
    private final Map<PtxRecord.Key, Item> items;

    PartRecords(PtxRecords file, Map<PtxRecord.Key, MaterialRecord> materials) {
        this.materials = materials;
        details = file.byKey("PARTS_INF", record -> record);
        if (file.all("JOBS").size() > 1) {
            file.all("JOBS").forEach(job -> jobNames.put(job.key().job(), job.text(1)));
        }
        // Most writers have only the code to name a part by.
        boolean described =
                details.values().stream().anyMatch(detail -> !detail.text(2).isEmpty());
        codesAreIds = file.distinctCodes("PARTS_REQ")
                .filter(codes ->
                        described || codes.stream().allMatch(code -> code.length() <= LONGEST_CODE_THAT_IS_NO_NAME))
                .isPresent();
        items = file.byKey("PARTS_REQ", this::item);
    }

    Map<PtxRecord.Key, Item> items() {
        return items;
    }

    /** One for each item. */
    List<Size> finishedSizes() {
        return finishedSizes;
    }

    private Item item(PtxRecord part) {
        PtxRecord detail = details.getOrDefault(part.key(), new PtxRecord(part.file(), part.line(), "", List.of(), 0));
        int grain = part.count(9, "grain");
        if (grain > GRAIN_ALONG_WIDTH) {
            throw part.error("grain", tr("{0} is out of range; give {1} to {2}", grain, 0, GRAIN_ALONG_WIDTH));
        }
        boolean turned = grain == GRAIN_ALONG_WIDTH;
        Size size = part.size(4);
        Size finished = finishedSize(detail).orElse(size);
        finishedSizes.add(turned ? finished.turned() : finished);
        Bands bands = new Bands(detail.text(7), detail.text(8), detail.text(9), detail.text(10));
        return Item.of(
                codesAreIds ? part.text(2) : String.valueOf(finishedSizes.size()),
                codesAreIds || !detail.text(2).isEmpty() ? detail.text(2) : part.text(2),
                part.pointedTo(3, "material", materials, "MATERIALS").name(),
                new Finish(
                        turned ? size.turned() : size,
                        grain == 0 ? null : false,
                        turned ? bands.turned() : bands,
                        null),
                part.text(6).isEmpty() ? 1 : part.count(6, "quantity"),
                null,
                detail.text(6).isEmpty() ? jobNames.getOrDefault(part.key().job(), "") : detail.text(6),
                "",
                part.count(7, "over"),
                ExtraFields.NONE);
    }

    /** These fields are free text for labels, so one that is no size is no error. */
    private static Optional<Size> finishedSize(PtxRecord detail) {
        try {
            return Optional.of(detail.size(4)).filter(size -> size.length() > 0 && size.width() > 0);
        } catch (BadInputException notASize) {
            return Optional.empty();
        }
    }
}
