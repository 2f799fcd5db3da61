package nestbench.model;

/** One value that cannot be used. The message gives the value and the remedy; whoever catches it knows the place. */
public final class BadValueException extends RuntimeException {
    public BadValueException(String message) {
        super(message);
    }
}
