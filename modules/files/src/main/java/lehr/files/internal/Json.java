package lehr.files.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.files.InputException;
import lehr.files.InputFiles;

/** Maps, lists, numbers, booleans and text as JSON. A number that is not finite becomes null. */
public final class Json {
    private static final int LIMIT_MEGABYTES = 1024;

    private Json() {}

    /** An object that keeps its order; names and values alternate. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return object;
    }

    /** The indented text of a JSON object. */
    public static String of(Map<String, ?> object) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Text in double quotes, as JSON and TOML both read it. */
    public static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** The numbers, booleans and texts at the top of a file's object. */
    public static Map<String, Object> scalars(Path file) {
        Map<String, Object> scalars = new LinkedHashMap<>();
        try (JsonParser json = new JsonFactory().createParser(InputFiles.bytes(file, LIMIT_MEGABYTES))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(file, "expected a JSON object");
            }
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                switch (json.nextToken()) {
                    case VALUE_NUMBER_INT -> scalars.put(name, json.getLongValue());
                    case VALUE_NUMBER_FLOAT -> scalars.put(name, json.getDoubleValue());
                    case VALUE_TRUE, VALUE_FALSE -> scalars.put(name, json.getBooleanValue());
                    case VALUE_STRING -> scalars.put(name, json.getText());
                    default -> json.skipChildren();
                }
            }
        } catch (IOException e) {
            throw new InputException(file, "not valid JSON; is the file cut off?");
        }
        return scalars;
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof double[] numbers) {
            write(json, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeRawValue(value.toString());
        } else {
            json.writeString(value.toString());
        }
    }
}
