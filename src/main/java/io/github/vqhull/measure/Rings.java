package io.github.vqhull.measure;

import io.github.vqhull.kernel.Vertices;
import java.util.List;

/** Hulls that can be gone through in order without an object for each. */
public interface Rings {
    /** Gets a hull's number, and the parts of its {@link Ring}. */
    @FunctionalInterface
    interface Visitor {
        void visit(int number, Vertices vertices, long first, long size, long indexBase);
    }

    int size();

    void forEach(Visitor visitor);

    /** Goes through the same vertices, but may give hulls that lie end to end as one, with the number of the first. */
    default void forEachBatch(Visitor visitor) {
        forEach(visitor);
    }

    static Rings of(List<Ring> rings) {
        return new Rings() {
            @Override
            public int size() {
                return rings.size();
            }

            @Override
            public void forEach(Visitor visitor) {
                for (int g = 0; g < rings.size(); g++) {
                    Ring ring = rings.get(g);
                    visitor.visit(g, ring.vertices(), ring.first(), ring.size(), ring.indexBase());
                }
            }
        };
    }
}
