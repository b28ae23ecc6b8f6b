/**
 * The exact convex hull of points in the plane. Start at {@code Hull.of} on Java 25, and at {@code PortableHull} on
 * Java 17 to 24.
 *
 * <p>The module runs with no flags. A classifier jar and {@code --enable-native-access=io.github.vqhull} give it the
 * native kernel, and {@code --add-modules jdk.incubator.vector} the Vector API.
 */
module io.github.vqhull {
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports io.github.vqhull;
    exports io.github.vqhull.portable;
}
