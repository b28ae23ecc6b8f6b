package io.github.vqhull.jts;

/** The vertices of a hull, in the library's order, from whichever of its two APIs computed them. */
interface Corners {
    int size();

    double x(int i);

    double y(int i);

    /** Returns the vertex's position among the points that the feed got. */
    long index(int i);
}
