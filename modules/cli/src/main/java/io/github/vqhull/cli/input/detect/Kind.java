package io.github.vqhull.cli.input.detect;

/** What an input turns out to be: a format that is read, directly or through GDAL, or one that is known but refused. */
public sealed interface Kind permits InputFormat, LayerFormat, ForeignFormat {}
