package nestbench.model.rules;

/** What may follow the last of the stages that {@code maxStages} allows. */
public enum Trimming {
    /** Any cuts that only take off waste. Such cuts begin no stage. */
    ANY,
    /** Nothing. Here and below, every change of direction counts, so that stages are levels. */
    NONE,
    /** One more cut of each piece, with parts on one side only. */
    ONCE,
    /** One more cut of each piece, which may part two parts. */
    SPLIT
}
