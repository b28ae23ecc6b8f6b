package io.github.vqhull.cli.sink;

import io.github.vqhull.cli.source.BadInputException;

/**
 * Numbers the groups in the order in which they are first asked for, so a reader must ask in the order of its rows.
 * Each of {@link Request#groupColumns} numbers its own values. With one column that number is the group's label, and
 * {@link #combine} takes in each further one.
 */
public interface Labels {
    /** Returns the number of a value that is UTF-8 text. */
    int valueOf(int column, byte[] text, int from, int to) throws BadInputException;

    /**
     * Returns the number of a value that has one and is spelt as it was stored, or else -1. This alone changes nothing,
     * so threads may call it together while no other method of this is called.
     */
    int known(int column, byte[] text, int from, int to);

    /** Returns the same number as for the integer's decimal digits. */
    int valueOf(int column, long integer) throws BadInputException;

    /** Returns the label for the columns up to this one, from the label for those before it and this one's value. */
    int combine(int column, int label, int value) throws BadInputException;
}
