package io.github.vqhull.spark.catalyst;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import scala.collection.Iterator;
import scala.collection.immutable.$colon$colon;
import scala.collection.immutable.Nil$;
import scala.collection.immutable.Seq;

/**
 * Calls into Spark that the JVM cannot link for every release, because {@code Seq} is another class in Scala 2.12 than
 * in 2.13. They go by name. Only planning uses them, so their speed is of no account.
 */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the caller states the type that reflection loses
public final class Scala {
    private Scala() {}

    /** Returns a list that is a {@code Seq} in both versions. */
    public static <T> Seq<T> seq(List<? extends T> items) {
        var list = (scala.collection.immutable.List<T>) (Object) Nil$.MODULE$;
        for (int i = items.size() - 1; i >= 0; i--) {
            list = new $colon$colon<>(items.get(i), list);
        }
        return list;
    }

    /** Copies a {@code Seq} of either version. */
    public static <T> List<T> list(Object seq) {
        List<T> items = new ArrayList<>();
        for (Iterator<T> each = ((scala.collection.Iterable<T>) seq).iterator(); each.hasNext(); ) {
            items.add(each.next());
        }
        return items;
    }

    /** Copies the {@code Seq} that a method without parameters returns. */
    public static <T> List<T> list(Object target, String name) {
        return list(call(target, name));
    }

    /** Calls the method of that name that takes these arguments. */
    public static <T> T call(Object target, String name, Object... arguments) {
        for (Method method : target.getClass().getMethods()) {
            if (method.getName().equals(name) && takes(method, arguments)) {
                return (T) reflect(() -> method.invoke(target, arguments));
            }
        }
        throw missing(target.getClass(), name);
    }

    /** Calls the constructor that takes these arguments. */
    public static <T> T create(Class<T> type, Object... arguments) {
        return type.cast(reflect(() -> constructor(type, arguments).newInstance(arguments)));
    }

    /** Copies a case class with other values for some fields, whichever other fields this release gives it. */
    static <T extends TreeNode<?>> T copy(T node, Map<String, Object> changes) {
        Object[] values = new Object[node.productArity()];
        Arrays.setAll(values, node::productElement);
        Parameter[] fields = constructor(node.getClass(), values).getParameters();
        Map<String, Object> unused = new HashMap<>(changes);
        for (int i = 0; i < values.length; i++) {
            values[i] = unused.getOrDefault(fields[i].getName(), values[i]);
            unused.remove(fields[i].getName());
        }
        if (!unused.isEmpty()) {
            throw missing(node.getClass(), unused.keySet().toString());
        }
        return (T) node.makeCopy(values);
    }

    /** Throws what Java checks but a Scala function cannot declare, such as Spark's {@code AnalysisException}. */
    static <T extends Throwable> RuntimeException unchecked(Throwable error) throws T {
        throw (T) error;
    }

    private static Constructor<?> constructor(Class<?> type, Object[] arguments) {
        for (Constructor<?> constructor : type.getConstructors()) {
            if (takes(constructor, arguments)) {
                return constructor;
            }
        }
        throw missing(type, "<init>");
    }

    private static boolean takes(Executable code, Object[] arguments) {
        Class<?>[] types = code.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(arguments[i]));
    }

    private interface Reflective {
        Object run() throws ReflectiveOperationException;
    }

    private static Object reflect(Reflective action) {
        try {
            return action.run();
        } catch (InvocationTargetException e) {
            throw unchecked(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("vqhull-spark does not fit this release of Spark.", e);
        }
    }

    private static LinkageError missing(Class<?> type, String member) {
        return new LinkageError(
                "vqhull-spark does not fit this release of Spark, whose " + type.getName() + " lacks " + member + ".");
    }
}
