package io.github.vqhull.cli.input.detect;

/** The formats that are known but not read, each with a way to convert it. */
public enum ForeignFormat implements Kind {
    ARROW("an Arrow or Feather file", Advice.EXPORT),
    SHAPEFILE_PART("a shapefile's index, projection or dBASE table", "The geometries are in the .shp file."),
    ESRI_JSON("an Esri JSON file", Advice.OGR),
    GML("a GML file, which is XML", Advice.OGR),
    OPENSTREETMAP("an OpenStreetMap file", Advice.OGR),
    MAPINFO("a MapInfo file", Advice.OGR),
    DXF("a DXF drawing", Advice.OGR),
    DWG("a DWG drawing", "Save it as DXF. " + Advice.OGR),
    NMEA("an NMEA log", "Convert it first, as with: gpsbabel -t -i nmea -f FILE -o unicsv -F points.csv"),
    GRID("an ASCII grid, which is a raster", Advice.RASTER),
    TIFF("a TIFF image", Advice.RASTER),
    SVG("an SVG picture, which is XML", Advice.EXPORT),
    HTML("an HTML page", Advice.EXPORT),
    XML("an XML file", Advice.EXPORT),
    OBJ("a Wavefront OBJ mesh", Advice.MESH),
    OFF("an OFF mesh", Advice.MESH),
    STL("an STL mesh", Advice.MESH),
    VTK("a VTK mesh", Advice.MESH),
    GMSH("a Gmsh mesh", Advice.MESH),
    GLTF("a glTF scene", "Export it as ASCII PLY first."),
    E57("an E57 point cloud", Advice.PDAL),
    PTX("a PTX point cloud", Advice.PDAL),
    TSPLIB("a TSPLIB problem", "Copy the lines of its NODE_COORD_SECTION, and read them with --x 2 --y 3."),
    MATRIX_MARKET("a Matrix Market file", Advice.EXPORT),
    SPREADSHEET("a spreadsheet, such as Excel's .xlsx or .xls", "Save the sheet as CSV first."),
    NPZ("a zip archive of NumPy arrays (.npz)", "Unpack it, and name the .npy file that has the points."),
    ZIP("a zip archive", Advice.UNPACK),
    TAR("a tar archive", Advice.UNPACK),
    SEVEN_ZIP("a 7z archive", Advice.UNPACK),
    RAR("a RAR archive", Advice.UNPACK),
    BZIP2("compressed with bzip2", "Pipe it in, as with: bzcat FILE | vqhull"),
    XZ("compressed with xz", "Pipe it in, as with: xzcat FILE | vqhull"),
    ZSTD("compressed with zstd", "Pipe it in, as with: zstdcat FILE | vqhull"),
    LZ4("compressed with lz4", "Pipe it in, as with: lz4cat FILE | vqhull"),
    SQLITE("an SQLite database", "Export the points first, as with: sqlite3 -csv -header FILE 'select x, y from t'"),
    HDF("an HDF5 or NetCDF file", Advice.EXPORT),
    MATLAB("a MATLAB file", Advice.EXPORT),
    DOCUMENT("a PDF, RTF or Word document", Advice.EXPORT),
    PICTURE("a picture", Advice.EXPORT),
    LFS_POINTER("a Git LFS pointer, and not the file that it stands for", "Fetch that with: git lfs pull"),
    MARKDOWN("text that starts with a Markdown code fence", "Remove the lines of backticks."),
    BINARY("neither text, LAS nor .npy", "For pairs of doubles, use --from raw.");

    private static final class Advice {
        static final String OGR = "Convert it first, as with GDAL's: ogr2ogr -f GeoJSON points.geojson FILE";
        static final String RASTER = "Convert its cells to points, as with: gdal_translate -of XYZ FILE points.xyz";
        static final String MESH = "Convert it to ASCII PLY first, as with: meshio convert --ascii FILE mesh.ply";
        static final String PDAL = "Convert it first, as with: pdal translate FILE points.las";
        static final String UNPACK = "Unpack it first, and name the files in it.";
        static final String EXPORT = "Export its points as CSV first.";
    }

    private final String description;
    private final String advice;

    ForeignFormat(String description, String advice) {
        this.description = description;
        this.advice = advice;
    }

    public String description() {
        return description;
    }

    /** Returns the cause for a refusal. */
    public String refusal() {
        return "is " + description + ". " + (this == BINARY || this == MARKDOWN ? "" : "That is not read. ") + advice;
    }

    /** Says whether the format has its points in lines, which flags can pick out as those of a table. */
    public boolean hasRows() {
        return switch (this) {
            case OBJ, OFF, STL, VTK, GMSH, PTX, TSPLIB, MATRIX_MARKET, GRID, MAPINFO, NMEA -> true;
            default -> false;
        };
    }
}
