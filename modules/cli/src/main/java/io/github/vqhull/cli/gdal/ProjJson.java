package io.github.vqhull.cli.gdal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.vqhull.cli.sink.Crs;
import io.github.vqhull.cli.source.TemporaryFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Has GDAL look up a coordinate system's definition in PROJJSON, which takes PROJ's database. */
public final class ProjJson {
    /** GDAL would also take a file's name or an address, and an input must not be able to give it one. */
    private static final String CODE = "(EPSG|ESRI|OGC|IGNF|IAU_2015):\\w{1,40}";

    private static final String WKT = "(?s)(PROJC|GEOGC|GEODC|COMPD_C|COMPOUNDC|BOUNDC|LOCAL_C|ENGC)R?S\\[\"[^\\x00]*";

    private ProjJson() {}

    /** Returns nothing if GDAL is not installed, or does not know the system. */
    public static Optional<String> of(Crs crs) {
        Optional<Path> program = Gdal.find("gdalsrsinfo");
        String code = crs.code();
        String wkt = crs.wkt();
        String system = code != null && code.matches(CODE) ? code : wkt != null && wkt.matches(WKT) ? wkt : null;
        if (program.isEmpty() || system == null) {
            return Optional.empty();
        }
        try (TemporaryFolder empty = new TemporaryFolder()) {
            Process process = Gdal.command(
                            program.get(), empty.path(), List.of("--single-line", "-o", "projjson", system))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            try (InputStream answer = process.getInputStream()) {
                String json = new String(answer.readAllBytes(), UTF_8).strip();
                boolean whole = process.onExit().join().exitValue() == 0 && json.startsWith("{") && json.endsWith("}");
                return whole ? Optional.of(json) : Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
