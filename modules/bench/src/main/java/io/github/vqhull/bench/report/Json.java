package io.github.vqhull.bench.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.vqhull.bench.measure.Timing;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/** The results with every run's time. What was not measured is null. */
final class Json {
    private final JsonGenerator out;

    private Json(JsonGenerator out) {
        this.out = out;
    }

    static String of(Results results) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            new Json(out).results(results);
        }
        return text + "\n";
    }

    private void results(Results results) throws IOException {
        out.writeStartObject();
        out.writeObjectFieldStart("setting");
        for (Map.Entry<String, String> entry : results.setting().entrySet()) {
            out.writeStringField(entry.getKey().toLowerCase(Locale.ROOT), entry.getValue());
        }
        out.writeEndObject();
        array("faults", results.faults(), out::writeString);
        array("sections", results.sections(), this::section);
        out.writeEndObject();
    }

    private void section(Section section) throws IOException {
        out.writeStartObject();
        out.writeStringField("suite", section.suite());
        out.writeStringField("input", section.input());
        array("figures", section.figures(), this::figure);
        array("timings", section.timings(), timing -> timing(timing, section.reads(timing)));
        out.writeEndObject();
    }

    private void figure(Figure figure) throws IOException {
        out.writeStartObject();
        out.writeStringField("what", figure.what());
        number("value", figure.value());
        constant("unit", figure.unit());
        if (figure.target().isPresent()) {
            constant("relation", figure.target().get().relation());
            number("bound", figure.target().get().bound());
        }
        constant("verdict", figure.verdict());
        out.writeEndObject();
    }

    private void timing(Timing timing, double reads) throws IOException {
        out.writeStartObject();
        out.writeStringField("side", timing.name());
        constant("role", timing.role());
        out.writeNumberField("points", timing.points());
        out.writeNumberField("threads", timing.threads());
        array("seconds", timing.seconds(), seconds -> out.writeNumber(seconds));
        number("best", timing.best());
        number("median", timing.median());
        number("mean", timing.mean());
        number("deviation", timing.deviation());
        number("reads", reads);
        number("joules", timing.meanJoules());
        constant("outcome", timing.outcome());
        out.writeStringField("reason", timing.reason());
        out.writeEndObject();
    }

    @FunctionalInterface
    private interface Element<T> {
        void write(T value) throws IOException;
    }

    private <T> void array(String name, Iterable<T> values, Element<T> element) throws IOException {
        out.writeArrayFieldStart(name);
        for (T value : values) {
            element.write(value);
        }
        out.writeEndArray();
    }

    private void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumberField(name, value);
        } else {
            out.writeNullField(name);
        }
    }

    private void constant(String name, Enum<?> value) throws IOException {
        out.writeStringField(name, value.name().toLowerCase(Locale.ROOT));
    }
}
