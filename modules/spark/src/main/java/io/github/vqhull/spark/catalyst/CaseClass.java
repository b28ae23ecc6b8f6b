package io.github.vqhull.spark.catalyst;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scala.Product;

/** Catalyst expects an expression to be a Scala case class: its one constructor takes exactly its {@link #fields}. */
public interface CaseClass extends Product, Scala212.Node, Serializable {
    List<Object> fields();

    @Override
    default int productArity() {
        return fields().size();
    }

    @Override
    default Object productElement(int n) {
        return fields().get(n);
    }

    @Override
    default boolean canEqual(Object other) {
        return getClass().isInstance(other);
    }

    default boolean hasSameFields(@Nullable Object other) {
        return other instanceof CaseClass that && canEqual(that) && fields().equals(that.fields());
    }

    /** An enum's own hash differs from one JVM to the next, and Spark orders expressions by this one. */
    default int hashOfFields() {
        int hash = 0;
        for (Object field : fields()) {
            hash = 31 * hash + (field instanceof Enum<?> constant ? constant.name() : field).hashCode();
        }
        return hash;
    }
}
