package io.github.vqhull;

import io.github.vqhull.groups.GroupHulls;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/** An unmodifiable list whose hulls are made when they are asked for. */
final class HullList extends AbstractList<Hull> implements RandomAccess {
    private final GroupHulls groups;

    HullList(GroupHulls groups) {
        this.groups = groups;
    }

    GroupHulls groups() {
        return groups;
    }

    @Override
    public Hull get(int group) {
        return new Hull(groups.get(Objects.checkIndex(group, size())));
    }

    @Override
    public int size() {
        return groups.size();
    }

    /** The inherited iterator is shared with other lists, so the compiler could not see through it to drop the hulls. */
    @Override
    public Iterator<Hull> iterator() {
        return new Iterator<>() {
            private int group;

            @Override
            public boolean hasNext() {
                return group < size();
            }

            @Override
            public Hull next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return get(group++);
            }
        };
    }
}
