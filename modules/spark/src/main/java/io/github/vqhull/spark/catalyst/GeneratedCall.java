package io.github.vqhull.spark.catalyst;

import java.util.List;
import java.util.StringJoiner;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.FalseLiteral$;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * An expression whose generated code calls a method of an object that lasts as long as that code. If an argument is
 * null, there is no call, and the result is the first argument.
 */
@SuppressWarnings({"serial", "unchecked"}) // as HullAggregate
public abstract class GeneratedCall extends Expression implements CaseClass {
    private final Seq<Expression> arguments;

    GeneratedCall(Seq<Expression> arguments) {
        this.arguments = arguments;
    }

    /** Returns Java source for the method, such as {@code table.add}. */
    abstract String method(CodegenContext context);

    abstract Expression with(Seq<Expression> arguments);

    /** Gives the generated class a field, and returns its name. */
    static String field(CodegenContext context, Class<?> type, String value) {
        return context.addMutableState(type.getName(), "hulls", name -> name + " = " + value + ";", false, true);
    }

    @Override
    public ExprCode doGenCode(CodegenContext context, ExprCode result) {
        List<ExprCode> inputs = Scala.<Expression>list(arguments).stream()
                .map(argument -> argument.genCode(context))
                .toList();
        StringJoiner code = new StringJoiner("\n");
        StringJoiner values = new StringJoiner(", ");
        StringJoiner anyNull = new StringJoiner(" || ");
        for (ExprCode input : inputs) {
            code.add(input.code().toString());
            values.add(input.value().toString());
            anyNull.add(input.isNull().toString());
        }
        String type = CodeGenerator.javaType(dataType());
        String call = "(%s) %s(%s)".formatted(type, method(context), values);
        if (Scala.<Expression>list(arguments).stream().anyMatch(Expression::nullable)) {
            call = "(%s) ? %s : %s".formatted(anyNull, inputs.get(0).value(), call);
        }
        code.add("%s %s = %s;".formatted(type, result.value(), call));
        if (nullable()) {
            code.add("boolean %s = %s || %s == null;"
                    .formatted(result.isNull(), inputs.get(0).isNull(), result.value()));
        }
        CodeBlock block = Scala.create(CodeBlock.class, Scala.seq(List.of(code.toString())), Scala.seq(List.of()));
        return new ExprCode(block, nullable() ? result.isNull() : FalseLiteral$.MODULE$, result.value());
    }

    @Override
    public Seq<Expression> children() {
        return arguments;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return with(Scala.seq(Scala.list(children)));
    }

    @Override
    public TreeNode<?> withNewChildrenInternal(scala.collection.IndexedSeq<Expression> children) {
        return with(Scala.seq(Scala.list(children)));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return hasSameFields(other);
    }

    @Override
    public final int hashCode() {
        return hashOfFields();
    }
}
