package nestbench.model;

/** Something that the user can mend. The message is written for them: the place, the value and the remedy. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
