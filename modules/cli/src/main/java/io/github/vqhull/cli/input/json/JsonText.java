package io.github.vqhull.cli.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.vqhull.cli.output.Quoting;
import io.github.vqhull.cli.sink.Attribute;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Numerals;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** Opens JSON within the command's limits. Bytes that are not UTF-8 matter only in the values that are used. */
public final class JsonText {
    /** Stands for such bytes. It is a noncharacter, which Unicode keeps for a program's own use. */
    private static final char NOT_UTF8 = '\uFDD0';

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.WORD)
                    .maxNameLength(Limits.WORD)
                    .maxStringLength(Limits.ROW_BYTES)
                    .build())
            .build();

    private JsonText() {}

    public static JsonParser parser(InputStream in) throws IOException {
        return FACTORY.createParser(new MendedUtf8(in, NOT_UTF8));
    }

    /** Says whether a name or value that the parser gave was UTF-8 in the file. */
    public static boolean isUtf8(String text) {
        return text.indexOf(NOT_UTF8) < 0;
    }

    /** Returns a value in UTF-8, or with an invalid byte at its end if it was not UTF-8 in the file. */
    public static byte[] bytesOf(String value) {
        if (isUtf8(value)) {
            return value.getBytes(UTF_8);
        }
        byte[] bytes = (value.replace(NOT_UTF8, '\uFFFD') + "?").getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xff;
        return bytes;
    }

    /** Reads the current value whole. Numbers keep their digits, and those that JSON forbids, as NaN, become text. */
    public static Attribute attribute(String name, Source source, JsonParser parser) throws IOException {
        Attribute attribute = scalar(name, parser);
        if (parser.currentToken().isStructStart()) {
            StringBuilder json = new StringBuilder(parser.getText());
            for (int depth = 1; depth > 0 && json.length() <= Limits.ROW_BYTES; ) {
                JsonToken token = parser.nextToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                json.append(token.isStructEnd() || "[{:".indexOf(json.charAt(json.length() - 1)) >= 0 ? "" : ",");
                json.append(Quoting.json(scalar(name, parser))).append(token == JsonToken.FIELD_NAME ? ":" : "");
            }
            attribute = new Attribute(name, Attribute.Kind.JSON, json.toString());
        }
        String fault = attribute.value().length() > Limits.ROW_BYTES
                ? " is longer than the limit of " + Limits.ROW_BYTES + " characters."
                : isUtf8(name) && isUtf8(attribute.value())
                        ? null
                        : " is not UTF-8. Name the encoding, as in --encoding windows-1252.";
        if (fault != null) {
            throw new BadInputException(
                    place(source, parser.currentTokenLocation()),
                    "the property " + BadInputException.quote(name) + fault);
        }
        return attribute;
    }

    /** A bracket stands for itself. */
    private static Attribute scalar(String name, JsonParser parser) throws IOException {
        String text = parser.getText();
        return switch (parser.currentToken()) {
            case VALUE_NULL -> Attribute.missing(name);
            case VALUE_TRUE, VALUE_FALSE -> new Attribute(name, Attribute.Kind.BOOLEAN, text);
            case VALUE_STRING, FIELD_NAME -> Attribute.text(name, text);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                Numerals.isDigit(text.charAt(text.length() - 1))
                        ? new Attribute(name, Attribute.Kind.NUMBER, text)
                        : Attribute.text(name, text);
            default -> new Attribute(name, Attribute.Kind.JSON, text);
        };
    }

    public static String place(Source source, JsonLocation location) {
        return source.name() + ":" + location.getLineNr() + ":" + location.getColumnNr();
    }

    public static BadInputException refusal(Source source, JsonParser parser, JsonProcessingException e) {
        return new BadInputException(place(source, parser.currentLocation()), explain(e));
    }

    /** Jackson's messages go on to name its own settings, which mean nothing to a user. */
    private static String explain(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? "brackets are nested deeper than the limit of " + Limits.NESTING + "."
                    : "a name or a value is longer than the limit of " + Limits.WORD + " characters.";
        }
        if (message.contains("end-of-input")) {
            return "the JSON is cut short.";
        }
        if (!isUtf8(message)) {
            return "the text is not UTF-8. Name its encoding, as in --encoding windows-1252.";
        }
        String cause = message.replaceFirst("(?s)( \\((for|not recognized|consider) |: enable |, enable ).*", "");
        return "this is not valid JSON. " + BadInputException.visible(cause) + ".";
    }
}
