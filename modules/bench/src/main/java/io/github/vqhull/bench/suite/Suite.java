package io.github.vqhull.bench.suite;

import io.github.vqhull.cli.generate.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A named group of measurements. Each is made once for each of the suite's shapes. */
public enum Suite {
    FEW("Shapes with few vertices, with indices and the input untouched, against one read."),
    CIRCLES("Inputs on which many points are vertices, against the authors' library."),
    WORST("The worst inputs that we can build, against the full-precision circle."),
    PAPER("The paper's algorithm alone, against the authors' library and the paper's traffic model."),
    JAVA("The two pure-Java backends."),
    FALLBACK("VECTOR against SCALAR in child JVMs: a first call, and with 128-bit vectors."),
    AVX2("The native kernel capped to AVX2."),
    OPENMP("The OpenMP kernel against the one with its own pool, each in a child JVM on all threads."),
    PEERS("JTS, CGAL, Qhull and PBBS. They are slow, so they get a tenth of the points, or a hundredth of a circle's."),
    MEMORY("The rise in peak resident size during one call on all threads, in a fresh JVM."),
    SCALING("Time and memory per point, against those for a tenth of the points."),
    BILLION("Disk with ten times the points. It runs only when it is named."),
    LAYOUTS("Other memory layouts. Each may take two reads of its bytes, or the time of the same points as doubles."),
    COLLECTOR("The longest wait for a safepoint while the hull of two heap arrays is computed."),
    STREAMS("An accumulator that is fed batches of 65,536 points."),
    GROUPS("Many small hulls in one call, with every vertex read back, against a loop over JTS."),
    GEOMETRY("The hull of a JTS geometry, conversion included, against JTS's own."),
    SMALL("One call for each small hull, with every vertex read back, against JTS."),
    JAVA17("PortableHull against JTS, on the JDK in JDK17_HOME."),
    SPHERE("Longitudes and latitudes over a continent, against one read and against S2."),
    COMMAND("The whole command, against qconvex, cat and the start of a JVM."),
    CSV("The whole command on grouped CSV, against DuckDB finding each group's greatest x and y."),
    QUOTED("The same with a quoted text column."),
    PARQUET("The same on Parquet."),
    WKB("The whole command on ten million WKB points in a million groups."),
    FEATURES("The whole command on a million polygons, with a hull for each."),
    LAZ("The whole command on LAZ, on one thread and on all.");

    private final String description;

    Suite(String description) {
        this.description = description;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    public static List<Suite> byDefault() {
        return Arrays.stream(values()).filter(suite -> suite != BILLION).toList();
    }

    public Set<Shape> shapes() {
        return switch (this) {
            case FEW, AVX2 -> ofKinds(Shape.Kind.FEW_VERTICES);
            case CIRCLES -> ofKinds(Shape.Kind.MANY_VERTICES);
            case WORST -> ofKinds(Shape.Kind.WORST_CASE);
            case MEMORY -> ofKinds(Shape.Kind.FEW_VERTICES, Shape.Kind.MANY_VERTICES);
            case PAPER, JAVA, FALLBACK, OPENMP, PEERS -> Set.of(Shape.KUZMIN, Shape.DISK, Shape.CIRCLE);
            case SCALING, STREAMS -> Set.of(Shape.KUZMIN, Shape.DISK, Shape.CIRCLE, Shape.FULL_CIRCLE);
            case SPHERE -> Set.of(Shape.DISK, Shape.SQUARE, Shape.CLUSTERS);
            case JAVA17 -> Set.of(Shape.DISK);
            case COLLECTOR -> Set.of(Shape.DISK, Shape.CIRCLE);
            case BILLION, LAYOUTS, GROUPS, GEOMETRY, SMALL, COMMAND, CSV, QUOTED, PARQUET, WKB, FEATURES, LAZ ->
                Set.of(Shape.DISK);
        };
    }

    void measure(Session session) throws Exception {
        switch (this) {
            case FEW -> SpeedSuites.few(session);
            case CIRCLES -> SpeedSuites.circles(session);
            case WORST -> SpeedSuites.worst(session);
            case PAPER -> SpeedSuites.paper(session);
            case JAVA -> BackendSuites.java(session);
            case FALLBACK -> FallbackSuite.measure(session);
            case AVX2 -> BackendSuites.avx2(session);
            case OPENMP -> OpenMpSuite.measure(session);
            case PEERS -> PeerSuites.peers(session);
            case MEMORY -> SizeSuites.memory(session);
            case SCALING -> SizeSuites.scaling(session);
            case BILLION -> SizeSuites.billion(session);
            case LAYOUTS -> LayoutSuite.measure(session);
            case COLLECTOR -> CollectorSuite.measure(session);
            case STREAMS -> StreamSuite.measure(session);
            case GROUPS -> GroupSuites.groups(session);
            case GEOMETRY -> PeerSuites.geometry(session);
            case SMALL -> GroupSuites.small(session);
            case JAVA17 -> Java17Suite.measure(session);
            case SPHERE -> SphereSuite.measure(session);
            case COMMAND -> CommandSuite.measure(session);
            case CSV -> FileSuites.csv(session);
            case QUOTED -> FileSuites.quoted(session);
            case PARQUET -> FileSuites.parquet(session);
            case WKB -> FileSuites.wkb(session);
            case FEATURES -> FileSuites.features(session);
            case LAZ -> FileSuites.laz(session);
        }
    }

    private static Set<Shape> ofKinds(Shape.Kind... kinds) {
        return Arrays.stream(Shape.values())
                .filter(shape -> List.of(kinds).contains(shape.kind()))
                .collect(Collectors.toSet());
    }
}
