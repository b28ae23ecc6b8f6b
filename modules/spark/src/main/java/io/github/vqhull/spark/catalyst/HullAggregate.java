package io.github.vqhull.spark.catalyst;

import io.github.vqhull.spark.catalyst.TableCall.Operation;
import io.github.vqhull.spark.task.HullFunction;
import io.github.vqhull.spark.task.HullTable;
import io.github.vqhull.spark.task.PartialHull;
import io.github.vqhull.spark.task.ShuffleEncoding;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.Iterator;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * The aggregate over x and y, or over one geometry, in the form that works in every plan: each group has an object.
 * {@link HullStrategy} replaces it where it can.
 */
@SuppressWarnings({"serial", "unchecked"}) // as Spark's own expressions: it is serialized only within one application
public final class HullAggregate extends TypedImperativeAggregate<PartialHull>
        implements ImplicitCastInputTypes, CaseClass, Scala212.Typed {
    private final HullFunction function;
    private final Seq<Expression> arguments;
    private final int mutableAggBufferOffset;
    private final int inputAggBufferOffset;

    /** Each task deserializes its own copy of the expression, so no two threads share this. */
    private transient @Nullable RowReader reader;

    public HullAggregate(
            HullFunction function, Seq<Expression> arguments, int mutableAggBufferOffset, int inputAggBufferOffset) {
        this.function = function;
        this.arguments = arguments;
        this.mutableAggBufferOffset = mutableAggBufferOffset;
        this.inputAggBufferOffset = inputAggBufferOffset;
    }

    TableAggregate withTable() {
        Operation add = takesGeometry() ? Operation.ADD_GEOMETRY : Operation.ADD_POINT;
        return new TableAggregate(HullTable.Key.next(function), add, arguments);
    }

    private boolean takesGeometry() {
        return arguments.size() == 1;
    }

    @Override
    public PartialHull createAggregationBuffer() {
        return function.newPartialHull();
    }

    @Override
    public PartialHull update(PartialHull group, InternalRow row) {
        if (reader == null) {
            reader = RowReader.of(function, Scala.list(arguments));
        }
        reader.read(row, group);
        return group;
    }

    @Override
    public PartialHull merge(PartialHull group, PartialHull other) {
        // Spark drops the other buffer, so taking it over saves computing a large hull once more.
        if (group.isEmpty()) {
            return other;
        }
        group.addAll(other.points());
        return group;
    }

    @Override
    public @Nullable Object eval(PartialHull group) {
        return function.write(group.points());
    }

    /** What a correlated subquery gives when it matches no rows. */
    @Override
    public Option<Literal> defaultResult() {
        return Option.apply(new Literal(function.write(PartialHull.NO_POINTS), dataType()));
    }

    @Override
    public byte[] serialize(PartialHull group) {
        return ShuffleEncoding.encode(group.points());
    }

    @Override
    public PartialHull deserialize(byte[] bytes) {
        PartialHull group = createAggregationBuffer();
        group.addAll(ShuffleEncoding.decode(bytes));
        return group;
    }

    @Override
    public String prettyName() {
        return function.sqlName();
    }

    @Override
    public Iterator<Object> stringArgs() {
        return Scala.<Object>seq(Scala.list(arguments)).iterator();
    }

    @Override
    public boolean nullable() {
        return function.nullable();
    }

    @Override
    public DataType dataType() {
        return function.dataType();
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
        return Scala.seq(
                takesGeometry() ? List.of(DataTypes.BinaryType) : List.of(DataTypes.DoubleType, DataTypes.DoubleType));
    }

    /** Java, unlike Scala, prefers the superclass's method, which accepts every type. */
    @Override
    public TypeCheckResult checkInputDataTypes() {
        return ImplicitCastInputTypes.super.checkInputDataTypes();
    }

    @Override
    public Seq<Expression> children() {
        return arguments;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return with(children);
    }

    @Override
    public TreeNode<?> withNewChildrenInternal(scala.collection.IndexedSeq<Expression> children) {
        return with(children);
    }

    private Expression with(Object children) {
        return new HullAggregate(
                function, Scala.seq(Scala.list(children)), mutableAggBufferOffset, inputAggBufferOffset);
    }

    @Override
    public int mutableAggBufferOffset() {
        return mutableAggBufferOffset;
    }

    @Override
    public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
        return new HullAggregate(function, arguments, offset, inputAggBufferOffset);
    }

    @Override
    public int inputAggBufferOffset() {
        return inputAggBufferOffset;
    }

    @Override
    public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
        return new HullAggregate(function, arguments, mutableAggBufferOffset, offset);
    }

    @Override
    public List<Object> fields() {
        return List.of(function, arguments, mutableAggBufferOffset, inputAggBufferOffset);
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
