package example;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;

/** Runs the application when it is deployed. */
public final class Listener implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
        Application.main(new String[0]);
    }
}
