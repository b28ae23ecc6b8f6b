package io.github.vqhull.spark.catalyst;

import io.github.vqhull.spark.task.HullTable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.immutable.Seq;

/** A call of the running task's {@link HullTable}. The first argument is a handle. */
@SuppressWarnings({"serial", "unchecked"}) // as HullAggregate
public final class TableCall extends GeneratedCall {
    /** The table's methods. */
    public enum Operation {
        ADD_POINT("addPoint"),
        ADD_GEOMETRY("addGeometry"),
        ADD_PARTIAL("addPartial"),
        MERGE("merge"),
        PARTIAL("partial"),
        RESULT("result");

        private final String method;

        Operation(String method) {
            this.method = method;
        }
    }

    private final HullTable.Key table;
    private final Operation operation;

    public TableCall(HullTable.Key table, Operation operation, Seq<Expression> arguments) {
        super(arguments);
        this.table = table;
        this.operation = operation;
    }

    /** The key is no part of the source, so that Spark compiles the source once for all runs of a query. */
    @Override
    String method(CodegenContext context) {
        String key = context.addReferenceObj("table", table, HullTable.Key.class.getCanonicalName());
        return field(context, HullTable.class, key + ".inThisTask()") + "." + operation.method;
    }

    @Override
    public @Nullable Object eval(InternalRow row) {
        Object[] values = Scala.<Expression>list(children()).stream()
                .map(argument -> argument.eval(row))
                .toArray();
        long handle = (Long) values[0];
        for (Object value : values) {
            if (value == null) {
                return handle;
            }
        }
        HullTable hulls = table.inThisTask();
        return switch (operation) {
            case ADD_POINT -> hulls.addPoint(handle, (Double) values[1], (Double) values[2]);
            case ADD_GEOMETRY -> hulls.addGeometry(handle, (byte[]) values[1]);
            case ADD_PARTIAL -> hulls.addPartial(handle, (byte[]) values[1]);
            case MERGE -> hulls.merge(handle, (Long) values[1]);
            case PARTIAL -> hulls.partial(handle);
            case RESULT -> hulls.result(handle);
        };
    }

    @Override
    public boolean nullable() {
        return operation == Operation.RESULT && table.function().nullable();
    }

    @Override
    public DataType dataType() {
        return switch (operation) {
            case PARTIAL -> DataTypes.BinaryType;
            case RESULT -> table.function().dataType();
            default -> DataTypes.LongType;
        };
    }

    @Override
    public String prettyName() {
        return table.function().sqlName() + "_" + operation.method;
    }

    @Override
    public Iterator<Object> stringArgs() {
        return Scala.<Object>seq(Scala.list(children())).iterator();
    }

    @Override
    public Expression canonicalized() {
        return new TableCall(table.canonical(), operation, children()).withCanonicalizedChildren();
    }

    @Override
    Expression with(Seq<Expression> arguments) {
        return new TableCall(table, operation, arguments);
    }

    @Override
    public List<Object> fields() {
        return List.of(table, operation, children());
    }
}
