package example;

import java.nio.file.Path;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;

/** Runs the application from a bundle that holds the library's jars. */
public final class Osgi {
    public static void main(String[] args) throws Exception {
        Felix felix = new Felix(Map.of("org.osgi.framework.storage", "felix"));
        felix.start();
        try {
            Bundle bundle = felix.getBundleContext()
                    .installBundle(Path.of(args[0]).toUri().toString());
            bundle.loadClass("example.Application")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } finally {
            felix.stop();
        }
    }
}
