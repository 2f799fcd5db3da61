package nestbench.model.job;

/** What a job asks for. */
public enum Goal {
    /** Cut every item at the least cost; if stock is short, the most part area. */
    ORDER,
    /** The most value from one sheet of the first size. */
    FILL
}
