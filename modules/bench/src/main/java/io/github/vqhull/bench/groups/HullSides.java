package io.github.vqhull.bench.groups;

import io.github.vqhull.HullColumns;
import io.github.vqhull.Points;
import io.github.vqhull.VqHull;
import io.github.vqhull.bench.measure.Side;
import io.github.vqhull.bench.peer.Jts;
import io.github.vqhull.jts.JtsHull;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The ways to get a workload's hulls. Each method returns VQhull's side, and then the one it is compared with. */
final class HullSides {
    private final Workload workload;
    private final VqHull engine;
    private final long exact;

    HullSides(Workload workload, VqHull engine) {
        this.workload = workload;
        this.engine = engine;
        this.exact = Digest.of(Digest.proven(engine.hulls(workload.points(), workload.offsets()), workload));
    }

    List<Side> together() {
        return List.of(ours("hulls", () -> Digest.of(engine.hulls(workload.points(), workload.offsets()))), jts());
    }

    List<Side> oneByOne() {
        return List.of(ours("hull of each", () -> hullOfEach(engine, workload.points(), workload.offsets())), jts());
    }

    List<Side> columns() {
        return List.of(
                ours(
                        "hulls as columns",
                        () -> Digest.of(HullColumns.of(engine.hulls(workload.points(), workload.offsets())))),
                jts());
    }

    /** Both sides build a list of the same objects, so reading those says nothing about either and is off the clock. */
    List<Side> geometries() {
        List<Geometry> inputs = IntStream.range(0, workload.groups())
                .mapToObj(g -> Jts.geometry(workload.coordinates(g)))
                .toList();
        return List.of(
                building("JtsHull.convexHulls", Side.Role.VQHULL, () -> JtsHull.convexHulls(inputs, engine)),
                building(
                        Jts.NAME,
                        Side.Role.PEER,
                        () -> inputs.stream().map(Geometry::convexHull).toList()));
    }

    /** Here the hulls are read off the clock, since one thread would do that for both sides. */
    List<Side> onThreads(VqHull parallel) {
        return List.of(callAlone(parallel), callAlone(engine));
    }

    private static long hullOfEach(VqHull engine, Points points, long[] offsets) {
        long digest = 0;
        for (int g = 1; g < offsets.length; g++) {
            digest = Digest.plus(digest, engine.hull(points.slice(offsets[g - 1], offsets[g])));
        }
        return digest;
    }

    private Side callAlone(VqHull caller) {
        return new Side(
                "hulls, not read back",
                Side.Role.VQHULL,
                caller.threads(),
                workload.x().length,
                watch -> Digest.faultIn(
                        Digest.of(watch.time(() -> caller.hulls(workload.points(), workload.offsets()))), exact));
    }

    private Side jts() {
        Coordinate[][] groups = new Coordinate[workload.groups()][];
        Arrays.setAll(groups, workload::coordinates);
        return side(Jts.NAME, Side.Role.PEER, () -> {
            long digest = 0;
            for (Coordinate[] group : groups) {
                digest = Digest.plus(digest, Jts.hull(group));
            }
            return digest;
        });
    }

    private Side building(String name, Side.Role role, Callable<List<Geometry>> work) {
        return new Side(
                name,
                role,
                1,
                workload.x().length,
                watch -> Digest.faultIn(Digest.ofGeometries(watch.time(work)), exact));
    }

    private Side ours(String name, Callable<Long> work) {
        return side(name, Side.Role.VQHULL, work);
    }

    private Side side(String name, Side.Role role, Callable<Long> work) {
        return new Side(name, role, 1, workload.x().length, watch -> Digest.faultIn(watch.time(work), exact));
    }
}
