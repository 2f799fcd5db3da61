package nestbench.model;

/** Parts of an item that a plan does not cut, and why. */
public record Unplaced(String item, int quantity, String reason) {}
