package io.github.vqhull.spark.catalyst;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.Complete$;
import org.apache.spark.sql.catalyst.expressions.aggregate.Final$;
import org.apache.spark.sql.catalyst.expressions.aggregate.Partial$;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.PlanLater;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.SparkStrategy;
import org.apache.spark.sql.execution.aggregate.HashAggregateExec;
import scala.Option;
import scala.collection.immutable.Seq;

/**
 * Plans hulls as Spark plans {@code max}: in the generated scan loop, with Spark's own hash table of keys. It asks Spark
 * for the plan of a {@link TableAggregate}, and then keeps the handles from crossing the shuffle:
 *
 * <pre>
 * HashAggregate   adds partial hulls to a second table; other aggregates merge as ever
 *   Exchange      which Spark inserts later
 *     Project     turns each handle into the bytes of its partial hull
 *       HashAggregate   adds rows to the first table
 * </pre>
 *
 * If Spark's plan is any other, the query keeps its {@link HullAggregate}.
 */
public final class HullStrategy extends SparkStrategy implements Scala212.Strategy {
    private final SparkSession session;

    public HullStrategy(SparkSession session) {
        this.session = session;
    }

    @Override
    public Seq<SparkPlan> apply(LogicalPlan plan) {
        try {
            return Scala.seq(plan instanceof Aggregate && !plan.isStreaming() ? plan(plan) : List.of());
        } catch (LinkageError e) {
            // A vendor's Spark may have other operators, and still know the plain aggregate.
            System.getLogger(HullStrategy.class.getName()).log(Level.WARNING, "Hulls take the slower plan.", e);
            return Scala.seq(List.of());
        }
    }

    private List<SparkPlan> plan(LogicalPlan aggregate) {
        LogicalPlan withTables = aggregate.mapExpressions(HullStrategy::withTables);
        if (withTables.fastEquals(aggregate) || encryptsSpills()) {
            return List.of();
        }
        Object aggregation = Scala.call(session.sessionState().planner(), "Aggregation");
        List<SparkPlan> plans = Scala.list(Scala.<Object>call(aggregation, "apply", withTables));
        return plans.size() == 1
                        && plans.get(0) instanceof HashAggregateExec last
                        && last.child() instanceof HashAggregateExec first
                        && first.child() instanceof PlanLater
                        && callsOf(last).stream().allMatch(call -> call.mode().equals(Final$.MODULE$))
                        && callsOf(first).stream().allMatch(call -> call.mode().equals(Partial$.MODULE$))
                ? List.of(shuffleHulls(first, last))
                : List.of();
    }

    /** A table's own files are not encrypted. */
    private boolean encryptsSpills() {
        return session.sparkContext()
                .env()
                .securityManager()
                .getIOEncryptionKey()
                .isDefined();
    }

    private static Expression withTables(Expression expression) {
        return expression instanceof HullAggregate hull
                ? hull.withTable()
                : expression.mapChildren(HullStrategy::withTables);
    }

    /**
     * The last aggregation expects the keys first, and the buffers that it merges last, so the bytes go between. It
     * finds those buffers only if their aggregates come before all others.
     */
    private static SparkPlan shuffleHulls(HashAggregateExec first, HashAggregateExec last) {
        List<NamedExpression> columns = Scala.list(first, "output");
        int buffersStart = last.initialInputBufferOffset();
        List<AggregateExpression> calls = new ArrayList<>();
        List<AggregateExpression> hulls = new ArrayList<>();
        for (AggregateExpression call : callsOf(last)) {
            if (call.aggregateFunction() instanceof TableAggregate hull) {
                Alias bytes = alias(hull.partialHull(), "partial_hull");
                columns.remove(hull.handleColumn());
                columns.add(buffersStart++, bytes);
                hulls.add(new AggregateExpression(
                        hull.afterShuffle(bytes.toAttribute()),
                        Complete$.MODULE$,
                        false,
                        Option.empty(),
                        call.resultId()));
            } else {
                calls.add(call);
            }
        }
        calls.addAll(hulls);
        List<Attribute> results =
                calls.stream().map(AggregateExpression::resultAttribute).toList();
        return Scala.copy(
                last,
                Map.of(
                        "aggregateExpressions", Scala.seq(calls),
                        "aggregateAttributes", Scala.seq(results),
                        "initialInputBufferOffset", buffersStart,
                        "child", Scala.create(ProjectExec.class, Scala.seq(columns), first)));
    }

    private static List<AggregateExpression> callsOf(HashAggregateExec operator) {
        return Scala.list(operator, "aggregateExpressions");
    }

    private static Alias alias(Expression value, String name) {
        Seq<String> none = Scala.seq(List.of());
        return Scala.create(Alias.class, value, name, NamedExpression.newExprId(), none, Option.empty(), none);
    }
}
