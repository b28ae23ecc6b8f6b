package io.github.vqhull.cli.source;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

/** A bar that appears once a task has lasted a while, and leaves no trace on the terminal. */
public final class Progress {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR_WIDTH = 30;
    private static final int LABEL_WIDTH = 30;

    private final PrintStream terminal;
    private final boolean shown;
    private long nextDraw;
    private String label = "";
    private int drawnWidth;

    /** Draws nothing unless {@code shown}, and nothing before the delay has passed. */
    public Progress(PrintStream terminal, boolean shown, Duration delay) {
        this.terminal = terminal;
        this.shown = shown;
        nextDraw = System.nanoTime() + delay.toNanos();
    }

    public boolean isShown() {
        return shown;
    }

    public void begin(String task) {
        label = task.length() <= LABEL_WIDTH ? task : "..." + task.substring(task.length() - LABEL_WIDTH + 3);
    }

    /** A total of 0 or less is unknown, and {@code done} then counts bytes. */
    public void update(long done, long total) {
        if (!shown || System.nanoTime() - nextDraw < 0) {
            return;
        }
        nextDraw = System.nanoTime() + REDRAW_NANOS;
        String line;
        if (total > 0) {
            double share = Math.min(1, (double) done / (double) total);
            String bar = "#".repeat((int) (share * BAR_WIDTH));
            line = String.format(Locale.ROOT, "%s [%-" + BAR_WIDTH + "s] %3.0f%%", label, bar, 100 * share);
        } else {
            line = String.format(Locale.ROOT, "%s %,d MB", label, done / 1_000_000);
        }
        terminal.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        terminal.flush();
        drawnWidth = line.length();
    }

    /** Wipes the bar, so that other text can follow. */
    public void clear() {
        if (drawnWidth > 0) {
            terminal.print("\r" + " ".repeat(drawnWidth) + "\r");
            terminal.flush();
            drawnWidth = 0;
        }
    }
}
