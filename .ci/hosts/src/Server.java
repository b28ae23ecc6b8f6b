package example;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;

/** Tomcat without a connector. Deploys a WAR again and again, and counts what is left of the old deployments. */
public final class Server {
    public static void main(String[] args) throws Exception {
        Tomcat tomcat = new Tomcat();
        Path base = Files.createTempDirectory(Path.of("."), "tomcat").toAbsolutePath();
        Files.createDirectory(base.resolve("webapps"));
        tomcat.setBaseDir(base.toString());
        tomcat.setAddDefaultWebXmlToWebapp(false);
        StandardHost host = (StandardHost) tomcat.getHost();
        host.setUnpackWARs(args[2].equals("unpacked"));
        tomcat.start();
        for (int round = 0; round < Integer.parseInt(args[1]); round++) {
            deployOnce(tomcat, Path.of(args[0]).toAbsolutePath().toString());
        }
        int leaks = host.findReloadedContextMemoryLeaks().length;
        for (int i = 0; i < 20 && leaks > 0; i++) {
            Thread.sleep(100);
            leaks = host.findReloadedContextMemoryLeaks().length;
        }
        long copies = Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.matches(".* r-xp .*libvqhull.*"))
                .count();
        System.out.println(copies + " copy, " + leaks + " loaders left");
        tomcat.stop();
        tomcat.destroy();
    }

    private static void deployOnce(Tomcat tomcat, String war) {
        Context application = tomcat.addWebapp("/app", war);
        tomcat.getHost().removeChild(application);
    }
}
