package io.github.vqhull.spark.catalyst;

import io.github.vqhull.spark.task.GeometryHulls;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Seq;

/** The scalar function: the hull of one geometry, from well-known binary to well-known binary. */
@SuppressWarnings({"serial", "unchecked"}) // as HullAggregate
public final class EachHull extends GeneratedCall implements ImplicitCastInputTypes, Scala212.Typed {
    public EachHull(Seq<Expression> arguments) {
        super(arguments);
    }

    @Override
    String method(CodegenContext context) {
        return field(context, GeometryHulls.class, "new " + GeometryHulls.class.getName() + "()") + ".of";
    }

    @Override
    public @Nullable Object eval(InternalRow row) {
        return children().head().eval(row) instanceof byte[] wkb ? new GeometryHulls().of(wkb) : null;
    }

    @Override
    public boolean nullable() {
        return children().head().nullable();
    }

    @Override
    public boolean foldable() {
        return children().head().foldable();
    }

    @Override
    public String prettyName() {
        return GeometryHulls.SQL_NAME;
    }

    @Override
    public DataType dataType() {
        return DataTypes.BinaryType;
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
        return Scala.seq(List.of(DataTypes.BinaryType));
    }

    @Override
    public TypeCheckResult checkInputDataTypes() {
        return ImplicitCastInputTypes.super.checkInputDataTypes();
    }

    @Override
    Expression with(Seq<Expression> arguments) {
        return new EachHull(arguments);
    }

    @Override
    public List<Object> fields() {
        return List.of(children());
    }
}
