package io.github.vqhull.spark;

import io.github.vqhull.spark.catalyst.HullStrategy;
import io.github.vqhull.spark.catalyst.SqlFunction;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Adds the {@linkplain VqHullFunctions functions} to every session, given {@code
 * spark.sql.extensions=io.github.vqhull.spark.VqHullExtensions}.
 */
public final class VqHullExtensions implements SparkSessionExtensionsProvider {
    /** Is called by Spark. */
    public VqHullExtensions() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        SqlFunction.ALL.forEach(function -> function.addTo(extensions));
        extensions.injectPlannerStrategy(HullStrategy::new);
        return BoxedUnit.UNIT;
    }
}
