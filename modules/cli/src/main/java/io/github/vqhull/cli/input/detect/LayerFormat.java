package io.github.vqhull.cli.input.detect;

/** The GIS formats that are read through GDAL. They are no values of {@code --from}: only content may choose a driver. */
public enum LayerFormat implements Kind {
    SHAPEFILE("a shapefile", "shp", "ESRI Shapefile"),
    ZIPPED_SHAPEFILE("a zip archive with a shapefile", "shp", "ESRI Shapefile"),
    GEOPACKAGE("a GeoPackage", "gpkg", "GPKG"),
    FLATGEOBUF("a FlatGeobuf file", "fgb", "FlatGeobuf"),
    // GDAL's other driver for KML, which a small build has instead, silently leaves out tracks.
    KML("a KML file", "kml", "LIBKML"),
    KMZ("a KMZ file", "kml", "LIBKML"),
    GPX("a GPX file", "gpx", "GPX"),
    TOPOJSON("a TopoJSON file", "topojson", "TopoJSON");

    private final String description;
    private final String extension;
    private final String driver;

    LayerFormat(String description, String extension, String driver) {
        this.description = description;
        this.extension = extension;
        this.driver = driver;
    }

    public String description() {
        return description;
    }

    /** Returns the extension of the file that GDAL opens, which for an archive is one inside it. */
    public String extension() {
        return extension;
    }

    /** Returns the name of GDAL's driver. */
    public String driver() {
        return driver;
    }

    public boolean isZipped() {
        return this == ZIPPED_SHAPEFILE || this == KMZ;
    }

    public boolean isShapefile() {
        return this == SHAPEFILE || this == ZIPPED_SHAPEFILE;
    }

    /** The others are in longitude and latitude on WGS 84, or as TopoJSON say nothing. */
    public boolean statesASystem() {
        return isShapefile() || this == GEOPACKAGE || this == FLATGEOBUF;
    }
}
