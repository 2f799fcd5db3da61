package nestbench.solver.table;

/** A demand lying one way, on a sheet's grid. */
public record GridPart(int demand, boolean turned, int length, int width, int points) {
    GridPart transposed() {
        return new GridPart(demand, turned, width, length, points);
    }
}
