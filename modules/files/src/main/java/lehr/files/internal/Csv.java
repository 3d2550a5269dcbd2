package lehr.files.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import lehr.files.Numbers;

/** Tables as CSV text that a spreadsheet opens safely. */
public final class Csv {
    private Csv() {}

    /**
     * Numbers are written exactly, and NaN as nothing. Text that a spreadsheet would take for a formula gets a leading
     * '.
     */
    public static String of(List<String> header, List<List<Object>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(header.stream().map(Csv::cell).toList());
            rows.forEach(row -> writer.writeRecord(row.stream().map(Csv::cell).toList()));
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
