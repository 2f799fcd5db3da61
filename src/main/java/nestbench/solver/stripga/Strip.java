package nestbench.solver.stripga;

import nestbench.model.cutting.CutTree;

/**
 * A strip across the full width of a sheet.
 *
 * @param thickness how much of the sheet's length it takes
 * @param area of its parts
 * @param count how many such strips there are
 */
record Strip(CutTree tree, long thickness, double area, int count) {}
