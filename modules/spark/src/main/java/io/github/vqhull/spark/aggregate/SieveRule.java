package io.github.vqhull.spark.aggregate;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.plans.logical.Subquery;
import org.apache.spark.sql.catalyst.rules.Rule;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Puts a {@link Sieve} below an aggregation that has one group and computes only the hull of two columns. Spark's
 * handing of a row from the scan's generated loop to an aggregate costs more than the scan itself, and a row that the
 * sieve stops never leaves that loop.
 */
public final class SieveRule extends Rule<LogicalPlan> {
    public SieveRule() {}

    @Override
    public LogicalPlan apply(LogicalPlan plan) {
        // Spark may yet turn a subquery's one group into a group for each outer row.
        return plan instanceof Subquery || plan.isStreaming() ? plan : rewrite(plan);
    }

    private static LogicalPlan rewrite(LogicalPlan original) {
        LogicalPlan plan = original.mapChildren(SieveRule::rewrite);
        if (!(plan instanceof Aggregate aggregate)
                || aggregate.groupingExpressions().nonEmpty()
                || isSieved(aggregate.child())) {
            return plan;
        }
        List<AggregateExpression> calls = new ArrayList<>();
        CollectionConverters.asJava(aggregate.aggregateExpressions())
                .forEach(output -> findCalls((Expression) output, calls));
        if (calls.isEmpty()) {
            return plan;
        }
        Seq<Expression> xy = calls.getFirst().aggregateFunction().children();
        if (!calls.stream().allMatch(call -> isHullOf(xy, call)) || !isColumn(xy.head()) || !isColumn(xy.last())) {
            return plan;
        }
        return plan.mapChildren(child -> new Filter(new PassesSieve(xy.head(), xy.last()), child));
    }

    /** Spark's later rules may put a projection above the sieve. */
    private static boolean isSieved(LogicalPlan plan) {
        return (plan instanceof Filter filter && filter.condition() instanceof PassesSieve)
                || (plan instanceof Project project && isSieved(project.child()));
    }

    private static void findCalls(Expression expression, List<AggregateExpression> calls) {
        if (expression instanceof AggregateExpression call) {
            calls.add(call);
        } else {
            CollectionConverters.asJava(expression.children()).forEach(child -> findCalls(child, calls));
        }
    }

    private static boolean isHullOf(Seq<Expression> xy, AggregateExpression call) {
        return call.aggregateFunction() instanceof HullAggregate hull
                && call.filter().isEmpty()
                && hull.children().equals(xy);
    }

    /** Anything dearer is left alone, since a row that passes has its arguments computed twice. */
    private static boolean isColumn(Expression argument) {
        return argument instanceof AttributeReference || (argument instanceof Cast cast && isColumn(cast.child()));
    }
}
