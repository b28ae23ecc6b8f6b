package io.github.vqhull.cli.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.vqhull.cli.source.BadInputException;
import io.github.vqhull.cli.source.Limits;
import io.github.vqhull.cli.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CodingErrorAction;

/** Opens JSON within the command's limits. Bytes that are not UTF-8 matter only in the values that are used. */
public final class JsonText {
    /** Stands for such bytes. It is a noncharacter, which Unicode keeps for a program's own use. */
    private static final char NOT_UTF8 = '\uFDD0';

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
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
        return FACTORY.createParser(new InputStreamReader(
                in,
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(String.valueOf(NOT_UTF8))));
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
