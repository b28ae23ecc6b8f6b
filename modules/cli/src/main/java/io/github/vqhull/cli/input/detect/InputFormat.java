package io.github.vqhull.cli.input.detect;

/** The formats that are read, which are the values of {@code --from}. */
public enum InputFormat implements Kind {
    TEXT,
    CSV,
    TSV,
    XYZ,
    JSON,
    PLY,
    PCD,
    PTS,
    PBBS,
    RBOX,
    WKT,
    GEOJSON,
    LAS,
    LAZ,
    NPY,
    RAW,
    PARQUET;

    public boolean isBinary() {
        return this == LAS || this == LAZ || this == NPY || this == RAW || this == PARQUET;
    }

    /** Says whether the format has columns to choose from. */
    public boolean isTable() {
        return switch (this) {
            case TEXT, CSV, TSV, XYZ, JSON, PLY, PCD, PTS, PARQUET -> true;
            default -> false;
        };
    }
}
