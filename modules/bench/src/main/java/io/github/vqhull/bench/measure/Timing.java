package io.github.vqhull.bench.measure;

import java.util.ArrayList;
import java.util.List;

/** The runs of one side. It holds no reference to the side's input. */
public final class Timing {
    public enum Outcome {
        CORRECT,
        TIMED,
        WRONG,
        FAILED,
        ABSENT
    }

    private final String name;
    private final Side.Role role;
    private final int threads;
    private final long points;
    private final List<Double> seconds = new ArrayList<>();
    private double joules;
    private double serialFraction = Double.NaN;
    private Outcome outcome;
    private String reason = "";

    public Timing(String name, Side.Role role, int threads, long points) {
        this.name = name;
        this.role = role;
        this.threads = threads;
        this.points = points;
        this.outcome = role == Side.Role.VQHULL || role == Side.Role.PEER ? Outcome.CORRECT : Outcome.TIMED;
    }

    public void add(double runSeconds, double runJoules) {
        seconds.add(runSeconds);
        joules += runJoules;
    }

    void addSerialFraction(double ofRun) {
        serialFraction = Double.isNaN(serialFraction) ? ofRun : Math.min(serialFraction, ofRun);
    }

    /** The least share of a run's work during which only one thread had any, or NaN if it was not measured. */
    public double serialFraction() {
        return isVoid() ? Double.NaN : serialFraction;
    }

    void forgetRuns() {
        seconds.clear();
        joules = 0;
    }

    public void mark(Outcome newOutcome, String why) {
        outcome = newOutcome;
        reason = why;
    }

    public String name() {
        return name;
    }

    public Side.Role role() {
        return role;
    }

    public int threads() {
        return threads;
    }

    public long points() {
        return points;
    }

    public List<Double> seconds() {
        return List.copyOf(seconds);
    }

    public Outcome outcome() {
        return outcome;
    }

    public String reason() {
        return reason;
    }

    /** Whether no ratio may be taken from this side. A wrong answer of ours must never meet a target. */
    public boolean isVoid() {
        return outcome == Outcome.FAILED
                || outcome == Outcome.ABSENT
                || (outcome == Outcome.WRONG && role == Side.Role.VQHULL);
    }

    /**
     * The shortest run in seconds, or NaN if there is none to use. Every figure rests on it, because whatever disturbs a
     * run can only lengthen it: a mean would flatter a side whose rival was disturbed.
     */
    public double best() {
        return quantile(0);
    }

    public double median() {
        return quantile(0.5);
    }

    public double worst() {
        return quantile(1);
    }

    private double quantile(double share) {
        if (isVoid() || seconds.isEmpty()) {
            return Double.NaN;
        }
        List<Double> sorted = seconds.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        return (sorted.get((int) Math.floor(place)) + sorted.get((int) Math.ceil(place))) / 2;
    }

    public double mean() {
        return isVoid()
                ? Double.NaN
                : seconds.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
    }

    /** The sample standard deviation, which is NaN for one run. */
    public double deviation() {
        double mean = mean();
        double squares =
                seconds.stream().mapToDouble(s -> (s - mean) * (s - mean)).sum();
        return seconds.size() < 2 ? Double.NaN : Math.sqrt(squares / (seconds.size() - 1));
    }

    public double meanJoules() {
        return isVoid() ? Double.NaN : joules / seconds.size();
    }

    /** This side's time as a multiple of another's. */
    public double over(Timing other) {
        return best() / other.best();
    }

    public double secondsPerPoint() {
        return best() / (double) points;
    }
}
