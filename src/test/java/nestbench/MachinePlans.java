package nestbench;

import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Job;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;

/** A plan under every rule of a machine, laid out by hand so that tests know where each part lies. */
public final class MachinePlans {
    private MachinePlans() {}

    /**
     * P1 yields 1, 3 and 1, in that order, though its parts are listed otherwise. Three sheets of P2 each yield two of
     * item 2 and a 4, which has no rack, and the last is charged up to 2000. Each sheet leaves an offcut.
     */
    public static Plan glass() {
        Job job = Fixtures.job("""
                {'format': 2, 'name': 'Glass', 'rules': {'maxStages': 3, 'firstCut': 'width', 'trimming': 'split', 'minWaste': 20,
                  'strips': {'first': {'min': 100, 'max': 3500}, 'second': {'min': 100}}, 'cutThroughDefects': false,
                  'stockOrder': 'listed', 'charge': 'length', 'minOffcut': {'length': 1000, 'width': 1000}},
                 'sheets': [{'id': 'P1', 'material': 'Float', 'length': 6000, 'width': 3000, 'cost': 120,
                   'defects': [{'x': 500, 'y': 2800, 'length': 2, 'width': 2}, {'x': 5900, 'y': 700, 'length': 300, 'width': 400}]},
                  {'id': 'P2', 'material': 'Float', 'length': 6000, 'width': 3000, 'quantity': 5, 'cost': 120}],
                 'items': [{'id': '1', 'name': 'Door', 'material': 'Float', 'length': 2000, 'width': 1500, 'quantity': 2, 'rack': 'A'},
                  {'id': '2', 'name': 'Light', 'material': 'Float', 'length': 2000, 'width': 1200, 'quantity': 6, 'rack': 'A'},
                  {'id': '3', 'name': 'Shelf', 'material': 'Float', 'length': 2000, 'width': 1000, 'rack': 'B'},
                  {'id': '4', 'name': 'Strip', 'material': 'Float', 'length': 2000, 'width': 600, 'quantity': 3}]}
                """);
        List<Layout> layouts = List.of(
                new Layout(
                        "P1",
                        1,
                        List.of(part("1", 2000, 0, 1500), part("3", 0, 1500, 1000), part("1", 0, 0, 1500)),
                        List.of(across(2000), along(1500, 0), along(2500, 0), across(4000), along(1500, 2000)),
                        List.of(Fixtures.rect(4000, 0, 2000, 3000), Fixtures.rect(2000, 1500, 2000, 1500)),
                        List.of()),
                new Layout(
                        "P2",
                        3,
                        List.of(part("2", 0, 0, 1200), part("2", 0, 1200, 1200), part("4", 0, 2400, 600)),
                        List.of(across(2000), along(1200, 0), along(2400, 0)),
                        List.of(Fixtures.rect(2000, 0, 4000, 3000)),
                        List.of()));
        return new Plan("G7K2QX", "auto", 1, job, layouts, List.of(), Summary.of(job, layouts, null, 0, List.of()));
    }

    private static Part part(String item, int x, int y, int width) {
        return new Part.Panel(item, Fixtures.rect(x, y, 2000, width));
    }

    private static Cut across(int x) {
        return new Cut(Axis.X, x * Lengths.ONE, 0, 3000 * Lengths.ONE);
    }

    private static Cut along(int y, int from) {
        return new Cut(Axis.Y, y * Lengths.ONE, from * Lengths.ONE, (from + 2000) * Lengths.ONE);
    }
}
