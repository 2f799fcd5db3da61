package nestbench.solver.ordered;

/** Says how many fronts to keep in each layer. */
interface BeamWidth {
    /**
     * How many fronts to keep in the next layer.
     *
     * @param lastLayer how many fronts the next layer will be made from
     * @param chains how many chains each front has a place in
     */
    int next(int lastLayer, int chains);

    /** Whether the search is to be given up. */
    boolean isOver();

    static BeamWidth fixed(int width) {
        return new BeamWidth() {
            @Override
            public int next(int lastLayer, int chains) {
                return width;
            }

            @Override
            public boolean isOver() {
                return false;
            }
        };
    }
}
