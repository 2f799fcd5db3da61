package nestbench.stock;

import java.time.Instant;

/** A plan that has been booked. */
public record Release(String plan, String job, Instant released) {}
