package lehr.files.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import lehr.files.Numbers;

/** Tables as CSV text that a spreadsheet opens safely. */
public final class Csv {
    private Csv() {}

    /**
     * Numbers are written exactly, and NaN as nothing. Text that a spreadsheet would take for a formula gets a leading
     * '.
     */
    public static String of(List<String> header, List<List<Object>> rows) {
        return written(Stream.<List<?>>concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Csv::cell).toList()));
    }

    /** One row, with its line break. */
    public static String line(List<Object> cells) {
        List<String> texts = cells.stream().map(Csv::cell).toList();
        boolean plain = texts.stream()
                .allMatch(text -> text.chars().noneMatch(c -> c == ',' || c == '"' || c == '#' || c < ' '));
        // A writer for each row would take longer than a fast program's answer.
        return plain ? String.join(",", texts) + "\n" : written(Stream.of(texts));
    }

    private static String written(Stream<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : Numbers.exact(number);
        }
        String text = value.toString();
        return !(value instanceof Number) && text.matches("(?s)\\s*[-=+@].*|[\\t\\r].*") ? "'" + text : text;
    }
}
