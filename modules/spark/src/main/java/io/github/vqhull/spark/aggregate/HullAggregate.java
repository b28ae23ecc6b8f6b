package io.github.vqhull.spark.aggregate;

import io.github.vqhull.HullAccumulator;
import io.github.vqhull.VqHull;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The Catalyst expression. Catalyst expects a Scala case class, so the product methods, {@code equals} and the one
 * constructor all list the same five fields.
 */
@SuppressWarnings({"serial", "unchecked"}) // as Spark's own expressions: it is serialized only within one application
public final class HullAggregate extends TypedImperativeAggregate<HullAccumulator>
        implements ImplicitCastInputTypes, Serializable {
    private final HullFunction function;
    private final Expression x;
    private final Expression y;
    private final int mutableAggBufferOffset;
    private final int inputAggBufferOffset;

    /** Each task deserializes its own copy of the expression, so no two threads share these. */
    private transient @Nullable RowReader reader;

    private transient @Nullable VqHull engine;

    public HullAggregate(
            HullFunction function, Expression x, Expression y, int mutableAggBufferOffset, int inputAggBufferOffset) {
        this.function = function;
        this.x = x;
        this.y = y;
        this.mutableAggBufferOffset = mutableAggBufferOffset;
        this.inputAggBufferOffset = inputAggBufferOffset;
    }

    @Override
    public HullAccumulator createAggregationBuffer() {
        if (engine == null) {
            engine = TaskEngine.get();
        }
        return engine.accumulator();
    }

    @Override
    public HullAccumulator update(HullAccumulator group, InternalRow row) {
        if (reader == null) {
            reader = RowReader.of(function, x, y);
        }
        reader.read(row, group);
        return group;
    }

    @Override
    public HullAccumulator merge(HullAccumulator group, HullAccumulator other) {
        // Spark drops the other buffer, so taking it over saves computing a large hull once more.
        return group.count() == 0 ? other : group.merge(other);
    }

    @Override
    public Object eval(HullAccumulator group) {
        return function.write(group.hull());
    }

    @Override
    public byte[] serialize(HullAccumulator group) {
        return ShuffleEncoding.encode(group.hull());
    }

    @Override
    public HullAccumulator deserialize(byte[] bytes) {
        double[] xy = ShuffleEncoding.decode(bytes);
        HullAccumulator group = createAggregationBuffer();
        // Single points are only buffered, where a batch would be reduced to the hull that it already is.
        for (int i = 0; i < xy.length; i += 2) {
            group.add(xy[i], xy[i + 1]);
        }
        return group;
    }

    @Override
    public String prettyName() {
        return function.sqlName();
    }

    @Override
    public scala.collection.Iterator<Object> stringArgs() {
        return CollectionConverters.asScala(List.<Object>of(x, y).iterator());
    }

    @Override
    public boolean nullable() {
        return false;
    }

    @Override
    public DataType dataType() {
        return function.dataType();
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
        return pair(DataTypes.DoubleType, DataTypes.DoubleType);
    }

    /** Java, unlike Scala, prefers the superclass's method, which accepts every type. */
    @Override
    public TypeCheckResult checkInputDataTypes() {
        return ImplicitCastInputTypes.super.checkInputDataTypes();
    }

    @Override
    public Seq<Expression> children() {
        return pair(x, y);
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new HullAggregate(
                function, children.head(), children.last(), mutableAggBufferOffset, inputAggBufferOffset);
    }

    @Override
    public int mutableAggBufferOffset() {
        return mutableAggBufferOffset;
    }

    @Override
    public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
        return new HullAggregate(function, x, y, offset, inputAggBufferOffset);
    }

    @Override
    public int inputAggBufferOffset() {
        return inputAggBufferOffset;
    }

    @Override
    public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
        return new HullAggregate(function, x, y, mutableAggBufferOffset, offset);
    }

    @Override
    public int productArity() {
        return fields().size();
    }

    @Override
    public Object productElement(int n) {
        return fields().get(n);
    }

    @Override
    public String productElementName(int n) {
        return List.of("function", "x", "y", "mutableAggBufferOffset", "inputAggBufferOffset")
                .get(n);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof HullAggregate;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HullAggregate that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        // An enum's own hash differs from one JVM to the next, and Spark orders expressions by this one.
        return Objects.hash(function.sqlName(), x, y, mutableAggBufferOffset, inputAggBufferOffset);
    }

    private List<Object> fields() {
        return List.of(function, x, y, mutableAggBufferOffset, inputAggBufferOffset);
    }

    static <T> Seq<T> pair(T first, T second) {
        return CollectionConverters.asScala(List.of(first, second)).toList();
    }
}
