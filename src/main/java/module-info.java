/**
 * The exact convex hull of points in the plane. Start at {@code Hull.of}.
 *
 * <p>The module runs with no flags. A classifier jar and {@code --enable-native-access=io.github.vqhull} give it the
 * native kernel, and {@code --add-modules jdk.incubator.vector} the Vector API.
 */
module io.github.vqhull {
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports io.github.vqhull;
}
