package io.github.vqhull;

import io.github.vqhull.groups.GroupHulls;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list whose hulls are made when they are asked for. It refuses changes itself, even those that would change nothing,
 * because an unmodifiable wrapper would hide it from {@link HullColumns}.
 */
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

    @Override
    public ListIterator<Hull> listIterator(int from) {
        return wrapped().listIterator(from);
    }

    @Override
    public List<Hull> subList(int from, int to) {
        return wrapped().subList(from, to);
    }

    @Override
    public boolean addAll(Collection<? extends Hull> hulls) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int at, Collection<? extends Hull> hulls) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(@Nullable Object hull) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeAll(Collection<?> hulls) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean retainAll(Collection<?> hulls) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super Hull> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<Hull> operator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sort(@Nullable Comparator<? super Hull> order) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    private List<Hull> wrapped() {
        final class View extends AbstractList<Hull> implements RandomAccess {
            @Override
            public Hull get(int group) {
                return HullList.this.get(group);
            }

            @Override
            public int size() {
                return groups.size();
            }
        }
        return Collections.unmodifiableList(new View());
    }
}
