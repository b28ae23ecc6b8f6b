package io.github.vqhull.cli.output;

import io.github.vqhull.VqHull;
import java.util.function.Consumer;

/**
 * What all writers are told beforehand.
 *
 * @param many whether there may be any number of hulls, each with a name, in place of one
 * @param features whether the hulls are those of features, whose attributes may differ from one to the next
 * @param measures whether each hull gets its {@link Measures}
 * @param sphere whether the hulls are on the sphere
 * @param notes takes sentences for standard error
 */
public record Style(
        boolean many, boolean features, boolean measures, boolean sphere, VqHull engine, Consumer<String> notes) {}
