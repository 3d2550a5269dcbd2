package lehr.eit.format.internal.devices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lehr.files.InputException;
import lehr.files.internal.LineLabels;
import lehr.files.internal.NumberTable;

/** A text table of frames. One that is plain is streamed; one as people save them must fit in memory. */
final class TextRecording {
    private TextRecording() {}

    static ComplexRecording read(RecordingBytes bytes) {
        Optional<String> text = bytes.text();
        try {
            PlainRows rows = new PlainRows(bytes);
            if (!rows.header.isEmpty()) {
                return ReadingsTable.recording(bytes.file, rows.header, rows.matrix(), rows.warnings);
            }
            if (text.isEmpty()) {
                BareMatrix matrix = rows.matrix();
                List<BareMatrix> ways = BareMatrix.WIDTHS.contains(matrix.width()) ? List.of(matrix) : List.of();
                return bare(bytes.file, ways, matrix.width(), rows.warnings);
            }
        } catch (InputException e) {
            if (text.isEmpty()) {
                throw new InputException(e.getMessage() + "; a table of more than " + NumberTable.LIMIT_MEGABYTES
                        + " MB must have a row a frame, decimal points, and no title or labels");
            }
        }
        return inMemory(bytes.file, text.orElseThrow());
    }

    private static ComplexRecording inMemory(Path file, String text) {
        List<String> warnings = new ArrayList<>();
        NumberTable table;
        try {
            table = table(file, text);
        } catch (InputException e) {
            String whole = text.substring(0, text.lastIndexOf('\n') + 1);
            if (whole.isBlank() || whole.length() == text.length()) {
                throw e;
            }
            table = table(file, whole);
            warnings.add(StreamedRecording.cutOff(table.rows().size()));
        }
        return recording(table, warnings);
    }

    /** A table whose rows have one length, with or without a logger's labels before them. */
    private static NumberTable table(Path file, String text) {
        try {
            return rectangular(NumberTable.parse(file, text));
        } catch (InputException e) {
            LineLabels labels = new LineLabels(file, text);
            if (labels.first().isEmpty() || labels.areRare()) {
                throw e;
            }
            labels.requireOneKind();
            return rectangular(labels.table());
        }
    }

    private static NumberTable rectangular(NumberTable table) {
        int width = table.width();
        if (table.header().stream().anyMatch(ReadingsTable::isHeading)
                && table.header().size() != width) {
            throw new InputException(
                    table.file(),
                    table.rows().get(0).line(),
                    "found " + width + " numbers under " + table.header().size() + " headings");
        }
        return table;
    }

    private static ComplexRecording recording(NumberTable table, List<String> warnings) {
        if (table.header().stream().anyMatch(ReadingsTable::isHeading)) {
            BareMatrix rows = BareMatrix.of(table.rows().size(), table.width(), entries(table));
            return ReadingsTable.recording(table.file(), table.header(), rows, warnings);
        }
        NumberTable numbers = BareMatrix.WIDTHS.contains(table.width() - 1)
                ? table.withoutIndex().orElse(table)
                : table;
        List<BareMatrix> ways = BareMatrix.orientations(numbers.rows().size(), numbers.width(), entries(numbers));
        return bare(table.file(), ways, numbers.width(), warnings);
    }

    private static StreamedRecording.Entries entries(NumberTable table) {
        return (row, column) -> table.rows().get(row).get(column);
    }

    private static ComplexRecording bare(Path file, List<BareMatrix> ways, int width, List<String> warnings) {
        if (ways.isEmpty()) {
            throw new InputException(
                    file,
                    "found " + width + " numbers a row; expected " + BareMatrix.WIDTHS_IN_WORDS
                            + ", or a header that names each reading, as in 1-2:3-4");
        }
        return BareMatrix.recording(ways, "table", OptionalDouble.empty(), warnings);
    }
}
