package io.github.vqhull;

import io.github.vqhull.groups.GroupHulls;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** A list whose hulls are made when they are asked for. */
final class HullList extends AbstractList<Hull> implements RandomAccess {
    private final GroupHulls groups;

    HullList(GroupHulls groups) {
        this.groups = groups;
    }

    @Override
    public Hull get(int group) {
        return new Hull(groups.get(Objects.checkIndex(group, size())));
    }

    @Override
    public int size() {
        return groups.size();
    }
}
