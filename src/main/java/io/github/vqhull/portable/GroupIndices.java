package io.github.vqhull.portable;

import io.github.vqhull.measure.Rings;
import java.util.Arrays;
import java.util.Objects;

/** The vertices of many hulls, from {@link PortableHull#groups}, as indices in the input. It is immutable. */
public final class GroupIndices {
    private final int[] offsets;
    private final int[] indices;

    GroupIndices(Rings hulls) {
        int[] ends = new int[hulls.size() + 1];
        hulls.forEach((group, vertices, first, size, indexBase) -> ends[group + 1] = ends[group] + (int) size);
        int[] all = new int[ends[hulls.size()]];
        hulls.forEachBatch((firstGroup, vertices, first, size, indexBase) -> {
            int start = ends[firstGroup];
            for (int i = 0, count = (int) size; i < count; i++) {
                all[start + i] = (int) (indexBase + vertices.index(first + i));
            }
        });
        this.offsets = ends;
        this.indices = all;
    }

    /** {@return the number of groups} */
    public int size() {
        return offsets.length - 1;
    }

    /**
     * {@return a new array with the vertices of one group}
     *
     * @param group the group's number
     * @throws IndexOutOfBoundsException unless {@code 0 <= group < size()}
     */
    public int[] indices(int group) {
        return Arrays.copyOfRange(indices, offsets[Objects.checkIndex(group, size())], offsets[group + 1]);
    }

    /** {@return a new array with the vertices of all groups, one group after another} */
    public int[] indices() {
        return indices.clone();
    }

    /** {@return a new array that says where each group starts in {@link #indices()}, and then where the last ends} */
    public int[] offsets() {
        return offsets.clone();
    }

    @Override
    public String toString() {
        return "GroupIndices[groups=" + size() + ", vertices=" + indices.length + "]";
    }
}
