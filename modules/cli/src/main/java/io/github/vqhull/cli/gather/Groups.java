package io.github.vqhull.cli.gather;

import static io.github.vqhull.cli.source.BadInputException.quote;

import io.github.vqhull.VqHull;
import io.github.vqhull.cli.sink.Feature;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;

/** The groups by name, in the order of their first points. */
final class Groups {
    /** More names than this are identifiers, which nobody typed. */
    private static final int MOST_COMPARED = 10_000;

    private final SequencedMap<String, Candidates> byName = new LinkedHashMap<>();
    private final VqHull engine;
    private final int limit;

    /** The points of the current feature, whose group is known only at its end. */
    private final Candidates pending;

    Groups(VqHull engine, int limit) {
        this.engine = engine;
        this.limit = limit;
        pending = new Candidates(engine);
    }

    void add(double x, double y, long index) {
        pending.add(x, y, index);
    }

    /** A feature without points still makes its group appear. */
    void endFeature(Feature feature) throws BadInputException {
        named(feature).addAll(pending);
        pending.clear();
    }

    /** Spaces around a name and the way that its accents are stored do not matter. */
    private Candidates named(Feature feature) throws BadInputException {
        String name = feature.group();
        Candidates group = byName.get(name);
        if (group != null) {
            return group;
        }
        if (name.length() > Limits.WORD) {
            throw new BadInputException(
                    feature.place(), "a group's name is longer than the limit of " + Limits.WORD + " characters.");
        }
        group = byName.computeIfAbsent(
                Normalizer.normalize(name.strip(), Normalizer.Form.NFC), _ -> new Candidates(engine));
        if (byName.size() > limit) {
            throw new BadInputException(
                    feature.place(),
                    "there are more groups than the limit of " + limit + ". Raise it with --max-groups.");
        }
        return group;
    }

    /** Returns a note on the first two names that were probably meant as one. */
    Optional<String> lookAlikes() {
        if (byName.size() > MOST_COMPARED) {
            return Optional.empty();
        }
        Map<String, String> seen = new HashMap<>();
        for (String name : byName.keySet()) {
            String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String earlier = seen.putIfAbsent(folded.endsWith(".") ? folded : folded + ".", name);
            if (earlier != null) {
                return Optional.of(
                        "Warning: " + quote(earlier) + " and " + quote(name) + " look alike, but are two groups.");
            }
        }
        return Optional.empty();
    }

    boolean anyStraddles() {
        for (Candidates group : byName.values()) {
            if (Longitudes.straddle(group.longitudes())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the hulls, and lets go of each group's points as its hull is made. */
    SequencedMap<String, Outline> drain() {
        SequencedMap<String, Outline> hulls = new LinkedHashMap<>();
        while (!byName.isEmpty()) {
            Map.Entry<String, Candidates> group = byName.pollFirstEntry();
            hulls.put(group.getKey(), group.getValue().outline());
        }
        return hulls;
    }
}
