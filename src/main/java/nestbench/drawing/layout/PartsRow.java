package nestbench.drawing.layout;

import nestbench.drawing.surface.Colour;
import nestbench.model.job.Item;

/** One line of a layout's parts list. */
public record PartsRow(Item item, Colour tint, int perSheet) {}
