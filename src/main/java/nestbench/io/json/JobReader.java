package nestbench.io.json;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import nestbench.model.ExtraFields;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.faults.ShopRuleFields;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Bands;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Finish;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.job.StripGaSettings;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;

/** Reads a job from JSON, and refuses one that holds a fault. */
final class JobReader {
    /** Reserved for a plan kept with its job. It is carried along like an unknown field, but with no warning. */
    static final List<String> KEPT_PLAN = List.of("plan");

    private static final int MOST_WARNINGS = 20;

    /** Whether the file's format has the shop rules. Otherwise their fields are not asked for, and so stay unknown. */
    private final boolean shopRules;

    private JobReader(boolean shopRules) {
        this.shopRules = shopRules;
    }

    static Job read(Fields fields, JsonSource source) {
        JobReader reader = new JobReader(requireKnownFormat(fields) >= JsonOutput.SHOP_RULES_FORMAT);
        Job job = new Job(
                fields.text("name", ""),
                fields.choice("unit", Unit.MM),
                fields.choice("goal", Goal.ORDER),
                reader.rules(fields.object("rules")),
                stripGa(fields.object("stripGa")),
                fields.rows("sheets", Job.MOST_ROWS, row -> reader.stock(Stock.Kind.SHEET, row)),
                fields.rows("remnants", Job.MOST_ROWS, row -> reader.stock(Stock.Kind.REMNANT, row)),
                fields.rows("items", Job.MOST_ROWS, reader::item),
                reader.shopRules ? CatalogueJson.catalogue(fields) : Catalogue.EMPTY,
                reader.shopRules ? CatalogueJson.matches(fields) : List.of(),
                reader.shopRules && fields.has("quote") ? CatalogueJson.quote(fields.object("quote")) : null,
                fields.extras());
        List<Fault> unread = ShopRuleFields.unread(job);
        for (Fault fault : JobFaults.of(job)) {
            Fields owner = switch (fault.section()) {
                case JOB -> fields;
                case RULES -> fields.object("rules");
                case STRIP_GA -> fields.object("stripGa");
                case QUOTE -> fields.object("quote");
                case SHEETS, REMNANTS, ITEMS, MATERIALS, BANDS, MATCHES ->
                    fields.row(JsonOutput.word(fault.section()), fault.row());
            };
            throw owner.error(fault.field(), fault.message());
        }
        warnOfUnknownFields(job, source);
        if (!unread.isEmpty()) {
            source.warn(tr(
                    "\"{0}\" is a shop rule of format 2; to have it read, set \"format\": 2.",
                    unread.get(0).field()));
        }
        return job;
    }

    /** Returns the format, which is 1 if the file does not say. */
    static int requireKnownFormat(Fields fields) {
        Integer format = fields.wholeOrNull("format");
        if (format != null && format > JsonOutput.SHOP_RULES_FORMAT) {
            throw fields.error(
                    "format", tr("format {0} comes from a newer version of Nestbench; upgrade to open it", format));
        }
        if (format != null && format < 1) {
            throw fields.error("format", tr("{0} is not a format; write {1}", format, JsonOutput.FIRST_FORMAT));
        }
        return Objects.requireNonNullElse(format, JsonOutput.FIRST_FORMAT);
    }

    private Rules rules(Fields fields) {
        Rules usual = Rules.DEFAULT;
        return new Rules(
                fields.length("kerf", usual.kerf()),
                trim(fields.object("trim")),
                fields.wholeOrNull("maxStages"),
                fields.choice("firstCut", usual.firstCut()),
                fields.length("circleGap", usual.circleGap()),
                Objects.requireNonNullElse(fields.wholeOrNull("maxRows"), usual.maxRows()),
                fields.has("minOffcut") ? size(fields.object("minOffcut")) : null,
                fields.choice("remnants", usual.remnants()),
                shopRules && fields.has("saw") ? saw(fields.object("saw")) : null,
                shopRules ? machine(fields) : Machine.ANY,
                shopRules ? fields.length("allowance", 0) : 0);
    }

    private static Machine machine(Fields fields) {
        Machine usual = Machine.ANY;
        Fields strips = fields.object("strips");
        return new Machine(
                fields.choice("trimming", usual.trimming()),
                stripLimits(strips.object("first")),
                stripLimits(strips.object("second")),
                fields.length("minWaste", usual.minWaste()),
                fields.flag("cutThroughDefects", usual.cutThroughDefects()),
                fields.choice("stockOrder", usual.stockOrder()),
                fields.choice("charge", usual.charge()));
    }

    private static StripLimits stripLimits(Fields fields) {
        return new StripLimits(fields.length("min", 0), fields.length("max", StripLimits.UNLIMITED));
    }

    private static Saw saw(Fields fields) {
        return Saw.of(fields::decimalOrNull, fields.wholeOrNull("book"));
    }

    private static StripGaSettings stripGa(Fields fields) {
        return StripGaSettings.of(fields::decimalOrNull, fields::wholeOrNull);
    }

    private Stock stock(Stock.Kind kind, Fields row) {
        return new Stock(
                kind,
                row.text("id"),
                row.text("material", ""),
                size(row),
                row.wholeOrNull("quantity"),
                row.decimalOrNull("cost"),
                row.has("trim") ? trim(row.object("trim")) : null,
                row.text("place", ""),
                shopRules ? row.wholeOrNull("book") : null,
                shopRules ? row.rows("defects", Job.MOST_ROWS, JobReader::defect) : List.of(),
                row.extras());
    }

    private static Rect defect(Fields row) {
        Rect defect = PlanReader.rect(row);
        row.warnOfDroppedFields();
        return defect;
    }

    private Item item(Fields row) {
        return Item.of(
                row.text("id"),
                row.text("name", ""),
                row.text("material", ""),
                finish(row),
                row.wholeOrNull("quantity"),
                row.decimalOrNull("value"),
                shopRules ? row.text("order", "") : "",
                shopRules ? row.text("rack", "") : "",
                shopRules ? Objects.requireNonNullElse(row.wholeOrNull("extra"), 0) : 0,
                row.extras());
    }

    /** Format 1 has no materials, so there a {@code rotate} of true says nothing. */
    private Finish finish(Fields row) {
        Shape size = shape(row);
        boolean turns = row.flag("rotate", true);
        return new Finish(
                size,
                (!turns || (shopRules && row.has("rotate"))) ? turns : null,
                bands(row.object("bands")),
                shopRules && row.has("allowance") ? row.length("allowance") : null);
    }

    private static Shape shape(Fields row) {
        if (!row.has("diameter")) {
            return size(row);
        }
        if (row.has("length") || row.has("width")) {
            throw row.error(
                    "diameter",
                    tr("the item has a length or width too; give a diameter for a circle, or those for a rectangle"));
        }
        return new Circle(row.length("diameter"));
    }

    private static Size size(Fields fields) {
        return new Size(fields.length("length"), fields.length("width"));
    }

    private static Trim trim(Fields fields) {
        return new Trim(
                fields.length("left", 0),
                fields.length("right", 0),
                fields.length("bottom", 0),
                fields.length("top", 0));
    }

    private static Bands bands(Fields fields) {
        return new Bands(
                fields.text("length1", ""),
                fields.text("length2", ""),
                fields.text("width1", ""),
                fields.text("width2", ""));
    }

    /** One warning a field, however many rows have it. */
    private static void warnOfUnknownFields(Job job, JsonSource source) {
        Set<String> names = new LinkedHashSet<>();
        job.extras().json().keySet().stream()
                .filter(path -> !path.equals(KEPT_PLAN)
                        && !(path.equals(UnfinishedWork.FIELD) && job.items().isEmpty()))
                .forEach(path -> names.add(String.join(".", path)));
        job.sheets().forEach(sheet -> addNames("sheets", sheet.extras(), names));
        job.remnants().forEach(remnant -> addNames("remnants", remnant.extras(), names));
        job.items().forEach(item -> addNames("items", item.extras(), names));
        job.catalogue().materials().forEach(material -> addNames("materials", material.extras(), names));
        job.catalogue().bands().forEach(band -> addNames("bands", band.extras(), names));
        job.matches().forEach(match -> addNames("matches", match.extras(), names));
        names.stream()
                .limit(MOST_WARNINGS)
                .forEach(name ->
                        source.warn(tr("unknown field \"{0}\" is kept but has no effect; check its spelling.", name)));
        if (names.size() > MOST_WARNINGS) {
            source.warn(tr(
                    "and {0}.",
                    counted(names.size() - MOST_WARNINGS, "{0} more unknown field", "{0} more unknown fields")));
        }
    }

    private static void addNames(String table, ExtraFields extras, Set<String> names) {
        extras.json().keySet().forEach(path -> names.add(table + "." + String.join(".", path)));
    }
}
