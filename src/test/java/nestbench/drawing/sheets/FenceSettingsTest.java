package nestbench.drawing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.model.cutting.FenceSteps;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.typed.TypedSize;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Does what the printed lines say to a sheet, knowing nothing else of the layout. */
class FenceSettingsTest {
    private static final Pattern LINE =
            Pattern.compile("([A-Z]+): (rip|cross-cut) (down to )?(?:(\\d+) × )?([^→]+)(?:→ (.*))?");

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs();
    }

    @Property(tries = 150, seed = "1")
    void thePrintedSettingsYieldExactlyTheParts(@ForAll("jobs") Job job) {
        LayoutPainter painter = new LayoutPainter(job, 8);
        for (Layout layout : Fixtures.solve(job, "auto", 300).layouts().stream()
                .filter(each -> !each.cuts().isEmpty())
                .toList()) {
            Map<String, Rect> pieces =
                    new HashMap<>(Map.of("A", painter.stockOf(layout).usable(job.rules())));
            List<Part> made = new ArrayList<>();
            FenceSteps.of(layout, pieces.get("A"), job.rules().kerf()).stream()
                    .map(step -> LINE.matcher(ShopLists.describe(step, job.unit())))
                    .filter(Matcher::matches)
                    .forEach(line -> follow(line, job, pieces, made));
            assertThat(made).containsExactlyInAnyOrderElementsOf(layout.parts());
        }
    }

    private static void follow(Matcher line, Job job, Map<String, Rect> pieces, List<Part> made) {
        Axis axis = line.group(2).equals("rip") ? Axis.Y : Axis.X;
        long fence = TypedSize.parse(line.group(5), job.unit());
        Deque<String> results = new ArrayDeque<>();
        for (String result :
                line.group(6) == null ? new String[0] : line.group(6).split(", ", -1)) {
            String[] nameAndCount = result.split("[ ()]+", -1);
            results.addAll(Collections.nCopies(
                    nameAndCount.length > 1 ? Integer.parseInt(nameAndCount[1]) : 1, nameAndCount[0]));
        }
        Rect piece = pieces.get(line.group(1));
        for (int cut = line.group(4) == null ? 1 : Integer.parseInt(line.group(4)); cut > 0; cut--) {
            Rect atFence = piece.between(axis, piece.start(axis), piece.start(axis) + fence);
            piece = line.group(3) != null
                    ? atFence
                    : piece.between(axis, atFence.end(axis) + job.rules().kerf(), piece.end(axis));
            if (line.group(3) == null) {
                putDown(results.pop(), atFence, pieces, made);
            }
        }
        putDown(results.isEmpty() ? line.group(1) : results.pop(), piece, pieces, made);
    }

    private static void putDown(String name, Rect piece, Map<String, Rect> pieces, List<Part> made) {
        if (name.startsWith("#")) {
            made.add(new Part.Panel(name.substring(1), piece));
        } else {
            pieces.put(name, piece);
        }
    }
}
