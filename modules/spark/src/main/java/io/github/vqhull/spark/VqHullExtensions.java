package io.github.vqhull.spark;

import io.github.vqhull.spark.aggregate.HullFunction;
import io.github.vqhull.spark.aggregate.SieveRule;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.Tuple3;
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
        for (HullFunction function : HullFunction.values()) {
            extensions.injectFunction(new Tuple3<>(function.identifier(), function.info(), function::call));
        }
        extensions.injectPreCBORule(_ -> new SieveRule());
        return BoxedUnit.UNIT;
    }
}
