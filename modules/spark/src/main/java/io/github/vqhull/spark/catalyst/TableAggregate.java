package io.github.vqhull.spark.catalyst;

import io.github.vqhull.spark.catalyst.TableCall.Operation;
import io.github.vqhull.spark.task.HullTable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.aggregate.DeclarativeAggregate;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.catalyst.types.DataTypeUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * The aggregate in the form that Spark generates code for: its buffer is one {@code long}, a handle into a {@link
 * HullTable}. A handle means nothing outside its task, so only {@link HullStrategy} may put this into a plan.
 */
@SuppressWarnings({"serial", "unchecked"}) // as HullAggregate
public final class TableAggregate extends DeclarativeAggregate implements CaseClass, Scala212.Declarative {
    private final HullTable.Key table;
    private final Operation add;
    private final Seq<Expression> arguments;
    private final AttributeReference handle =
            DataTypeUtils.toAttribute(DataTypes.createStructField("handle", DataTypes.LongType, false));

    public TableAggregate(HullTable.Key table, Operation add, Seq<Expression> arguments) {
        this.table = table;
        this.add = add;
        this.arguments = arguments;
    }

    /** Returns the column in which the partial aggregation hands over its handle. */
    AttributeReference handleColumn() {
        return Scala.<AttributeReference>list(this, "inputAggBufferAttributes").get(0);
    }

    /** Returns the bytes that cross the shuffle in place of that column. */
    Expression partialHull() {
        return call(Operation.PARTIAL, List.of(handleColumn()));
    }

    /** Returns the aggregate that takes those bytes. */
    TableAggregate afterShuffle(Expression partialHull) {
        return new TableAggregate(
                HullTable.Key.next(table.function()), Operation.ADD_PARTIAL, Scala.seq(List.of(partialHull)));
    }

    @Override
    public Seq<AttributeReference> aggBufferAttributes() {
        return Scala.seq(List.of(handle));
    }

    @Override
    public Seq<Expression> initialValues() {
        return Scala.seq(List.of(new Literal(HullTable.EMPTY, DataTypes.LongType)));
    }

    @Override
    public Seq<Expression> updateExpressions() {
        List<Expression> all = new ArrayList<>(List.of(handle));
        all.addAll(Scala.list(arguments));
        return Scala.seq(List.of(call(add, all)));
    }

    /** Spark merges within a task after it has spilled its keys. */
    @Override
    public Seq<Expression> mergeExpressions() {
        return Scala.seq(List.of(call(Operation.MERGE, List.of(handle, handleColumn()))));
    }

    @Override
    public Expression evaluateExpression() {
        return call(Operation.RESULT, List.of(handle));
    }

    private Expression call(Operation operation, List<Expression> all) {
        return new TableCall(table, operation, Scala.seq(all));
    }

    @Override
    public String prettyName() {
        return table.function().sqlName();
    }

    @Override
    public Iterator<Object> stringArgs() {
        return Scala.<Object>seq(Scala.list(arguments)).iterator();
    }

    @Override
    public boolean nullable() {
        return table.function().nullable();
    }

    @Override
    public DataType dataType() {
        return table.function().dataType();
    }

    @Override
    public Expression canonicalized() {
        return new TableAggregate(table.canonical(), add, arguments).withCanonicalizedChildren();
    }

    @Override
    public Seq<Expression> children() {
        return arguments;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new TableAggregate(table, add, Scala.seq(Scala.list(children)));
    }

    @Override
    public TreeNode<?> withNewChildrenInternal(scala.collection.IndexedSeq<Expression> children) {
        return new TableAggregate(table, add, Scala.seq(Scala.list(children)));
    }

    @Override
    public List<Object> fields() {
        return List.of(table, add, arguments);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return hasSameFields(other);
    }

    @Override
    public int hashCode() {
        return hashOfFields();
    }
}
