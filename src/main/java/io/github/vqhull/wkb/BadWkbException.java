package io.github.vqhull.wkb;

/** A value that is no usable geometry. The message is a sentence, to which the caller adds the place. */
public final class BadWkbException extends Exception {
    private static final long serialVersionUID = 1;

    BadWkbException(String cause) {
        super(cause, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
