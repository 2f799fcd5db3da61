package nestbench.drawing.captions;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.words.LocalNumbers;

/** The words for finished sizes, matched sets, extras and customers' orders. */
public final class FinishCaptions {
    private FinishCaptions() {}

    /** "597 × 399.5", and then "finished 600 × 400" if that differs. */
    public static String sizes(Item item, Unit unit) {
        return Captions.joined(item.shape().label(unit), finished(item, unit));
    }

    /** Empty text if the item is cut at its finished size. */
    public static String finished(Item item, Unit unit) {
        return item.isCutAtAnotherSize()
                ? tr("finished {0}", item.finish().size().label(unit))
                : "";
    }

    /** "M1", or "M1.2" for the second of several sets. */
    public static String setName(SetPlaces.Place place) {
        return Captions.contained(place.match().id()) + (place.match().quantity() > 1 ? "." + place.set() : "");
    }

    /** "Set M1.2, part 1 of 3". */
    public static String inSet(SetPlaces.Place place) {
        return tr(
                "Set {0}, part {1} of {2}",
                setName(place), place.part(), place.match().items().size());
    }

    /** For a part's corner, the longest first. */
    public static List<String> setMarks(SetPlaces.Place place) {
        String number = place.part() + "/" + place.match().items().size();
        return List.of(Captions.contained(place.match().id()) + " " + number, number);
    }

    /** Empty text for a layout with no set. */
    public static String setLegend(Layout layout) {
        return layout.parts().stream().allMatch(part -> part.match().isEmpty())
                ? ""
                : tr("Framed parts are a matched set; keep them in order");
    }

    /** "40", or "40 + 3 extras". */
    public static String parts(Plan plan) {
        long extras = new ExtraParts(plan).total();
        return LocalNumbers.grouped(plan.placedParts() - extras)
                + (extras == 0 ? "" : " + " + counted(extras, "{0} extra", "{0} extras"));
    }

    public static String order(String name) {
        return name.isBlank() ? tr("No order") : name;
    }
}
