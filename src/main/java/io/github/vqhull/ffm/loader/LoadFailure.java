package io.github.vqhull.ffm.loader;

/** Why the native library cannot be used. */
public final class LoadFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    LoadFailure(String cause, String remedy) {
        super(cause);
        reason = cause + ": " + remedy + ".";
    }

    /** Returns one sentence with the cause and the remedy. */
    public String reason() {
        return reason;
    }
}
