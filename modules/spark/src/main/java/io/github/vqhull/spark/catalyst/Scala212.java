package io.github.vqhull.spark.catalyst;

import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.types.AbstractDataType;
import scala.collection.IndexedSeq;
import scala.collection.Seq;

/**
 * Spark's abstract methods as Scala 2.12 compiles them. Where only the result differs, implementing one of these makes
 * javac add a bridge to the method for Scala 2.13, and the class then overrides both.
 */
public final class Scala212 {
    private Scala212() {}

    public interface Node {
        Seq<Expression> children();

        TreeNode<?> withNewChildrenInternal(IndexedSeq<Expression> children);
    }

    public interface Typed {
        Seq<AbstractDataType> inputTypes();
    }

    public interface Declarative {
        Seq<AttributeReference> aggBufferAttributes();

        Seq<Expression> initialValues();

        Seq<Expression> updateExpressions();

        Seq<Expression> mergeExpressions();
    }

    public interface Strategy {
        Seq<SparkPlan> apply(LogicalPlan plan);
    }
}
