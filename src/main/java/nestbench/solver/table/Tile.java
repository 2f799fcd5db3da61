package nestbench.solver.table;

/** A demand lying one way, on a board's grid. */
public record Tile(int demand, boolean turned, int length, int width, int points) {
    Tile transposed() {
        return new Tile(demand, turned, width, length, points);
    }
}
