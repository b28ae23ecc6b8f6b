package io.github.vqhull.spark.aggregate;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.FalseLiteral$;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The condition that puts a {@link Sieve} into generated code, a new one for each attempt at a partition. It also
 * stops a row whose x or y is null.
 */
@SuppressWarnings({"serial", "unchecked"}) // as HullAggregate
public final class PassesSieve extends Expression implements Serializable {
    private final Expression x;
    private final Expression y;

    public PassesSieve(Expression x, Expression y) {
        this.x = x;
        this.y = y;
    }

    @Override
    public ExprCode doGenCode(CodegenContext context, ExprCode result) {
        String type = Sieve.class.getName();
        String sieve = context.addMutableState(type, "sieve", name -> name + " = new " + type + "();", true, true);
        ExprCode first = x.genCode(context);
        ExprCode second = y.genCode(context);
        String code = "%s\n%s\nboolean %s = !%s && !%s && %s.passes(%s, %s);"
                .formatted(
                        first.code(),
                        second.code(),
                        result.value(),
                        first.isNull(),
                        second.isNull(),
                        sieve,
                        first.value(),
                        second.value());
        CodeBlock block = new CodeBlock(
                CollectionConverters.asScala(List.of(code)).toList(),
                CollectionConverters.asScala(List.<JavaCode>of()).toList());
        return new ExprCode(block, FalseLiteral$.MODULE$, result.value());
    }

    /** Without generated code there is nothing to gain, and passing a point is always right. */
    @Override
    public Object eval(InternalRow row) {
        return true;
    }

    /** The outcome depends on earlier rows, so Spark must neither move nor repeat the condition. */
    @Override
    public boolean deterministic() {
        return false;
    }

    @Override
    public DataType dataType() {
        return DataTypes.BooleanType;
    }

    @Override
    public String prettyName() {
        return "vq_hull_sieve";
    }

    @Override
    public boolean nullable() {
        return false;
    }

    @Override
    public Seq<Expression> children() {
        return HullAggregate.pair(x, y);
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new PassesSieve(children.head(), children.last());
    }

    @Override
    public int productArity() {
        return 2;
    }

    @Override
    public Object productElement(int n) {
        return List.of(x, y).get(n);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof PassesSieve;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PassesSieve that && x.equals(that.x) && y.equals(that.y);
    }

    @Override
    public int hashCode() {
        return 31 * x.hashCode() + y.hashCode();
    }
}
