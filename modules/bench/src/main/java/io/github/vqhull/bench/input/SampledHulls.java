package io.github.vqhull.bench.input;

import io.github.vqhull.bench.peer.DuckDb;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** What a table's hulls must be: their number as DuckDB counts them, and for a sample of them, JTS's hulls. */
public final class SampledHulls {
    private static final int SAMPLED = 20;

    private final long count;
    private final Map<String, Geometry> hulls = new HashMap<>();

    /** The table's column {@code g} numbers the groups from 0, and the expression gives a row's geometry as WKT. */
    public SampledHulls(DuckDb database, Path table, String wkt) throws Exception {
        long[] groups = new long[1];
        database.query("SELECT count(DISTINCT g) FROM " + DuckDb.quote(table), row -> groups[0] = row.getLong(1));
        count = groups[0];
        Map<String, List<Coordinate>> points = new HashMap<>();
        WKTReader reader = new WKTReader();
        database.query(
                "SELECT g, " + wkt + " FROM " + DuckDb.quote(table) + " WHERE g % " + (count / SAMPLED + 1) + " = 0",
                row -> points.computeIfAbsent(row.getString(1), _ -> new ArrayList<>())
                        .addAll(List.of(reader.read(row.getString(2)).getCoordinates())));
        points.forEach((name, all) -> hulls.put(
                name,
                new ConvexHull(all.toArray(Coordinate[]::new), new GeometryFactory())
                        .getConvexHull()
                        .norm()));
    }

    /** Takes lines of a quoted name, a tab and WKT. */
    public Optional<String> faultIn(Path lines) throws IOException, ParseException {
        long found = 0;
        int compared = 0;
        try (BufferedReader reader = Files.newBufferedReader(lines)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine(), found++) {
                int tab = Math.max(0, line.indexOf('\t'));
                Geometry expected = hulls.get(line.substring(0, tab).replace("\"", ""));
                if (expected != null
                        && !expected.equalsExact(
                                new WKTReader().read(line.substring(tab)).norm())) {
                    return Optional.of("the hull of " + line.substring(0, tab) + " is not JTS's");
                }
                compared += expected != null ? 1 : 0;
            }
        }
        return found == count && compared == hulls.size()
                ? Optional.empty()
                : Optional.of(found + " hulls, not the " + count + " of the table");
    }
}
