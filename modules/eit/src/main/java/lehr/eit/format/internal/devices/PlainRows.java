package lehr.eit.format.internal.devices;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lehr.files.InputException;
import lehr.files.Numbers;

/** A table of any length, read line by line: at most one header, then only numbers with decimal points. */
final class PlainRows {
    private static final int LONGEST_LINE = 1 << 20;
    private static final Pattern SEPARATOR = Pattern.compile(" *[,;\\t] *| +");

    /** A row of empty cells, or a comment. A spreadsheet's error, such as #DIV/0!, starts no comment. */
    private static final Pattern SKIPPED = Pattern.compile("[\\s,;]*+$|%|#(?![A-Z/0]+[!?]|N/A)");

    final List<String> warnings = new ArrayList<>();

    /** The first line's cells if one of them names a reading, or nothing. */
    final List<String> header;

    private final RecordingBytes bytes;
    private final int width;

    /** Reads the first line only. */
    PlainRows(RecordingBytes bytes) {
        this.bytes = bytes;
        List<String> first = bytes.read(in -> {
            Lines lines = new Lines(in);
            return lines.next() ? List.of(cells(lines.text)) : List.<String>of();
        });
        width = first.size();
        List<String> names = first.stream().map(cell -> cell.replace("\"", "")).toList();
        header = names.stream().anyMatch(ReadingsTable::isHeading) ? names : List.of();
    }

    /** Checks and counts every row. */
    BareMatrix matrix() {
        List<double[]> sample = new ArrayList<>();
        int frames = walk(
                Integer.MAX_VALUE,
                row -> {
                    if (sample.size() < Plausibility.SAMPLE) {
                        sample.add(row.clone());
                    }
                },
                warnings::add);
        if (frames == 0) {
            throw bytes.error("found no whole row of numbers");
        }
        return new BareMatrix(
                frames, width, sample, each -> bytes.requireUnchanged(walk(frames, each, warning -> {}) == frames));
    }

    private int walk(int most, Consumer<double[]> each, Consumer<String> warn) {
        double[] row = new double[width];
        return bytes.read(in -> {
            Lines lines = new Lines(in);
            boolean more = header.isEmpty() || lines.next();
            int frames = 0;
            while (more && frames < most && lines.next()) {
                Optional<String> fault = parse(lines.text, row);
                if (fault.isEmpty()) {
                    each.accept(row);
                    frames++;
                } else if (lines.ended) {
                    throw new InputException(bytes.file, lines.number, fault.orElseThrow());
                }
                if (!lines.ended) {
                    warn.accept(
                            fault.isPresent()
                                    ? StreamedRecording.cutOff(frames)
                                    : "the last line has no line break, so its last number may be cut off");
                }
            }
            return frames;
        });
    }

    /** Fills the row, or says what is wrong with the line. */
    private Optional<String> parse(String line, double[] row) {
        String[] cells = cells(line);
        if (cells.length != width) {
            return Optional.of("found " + cells.length + " numbers, expected " + width + " as on the first line");
        }
        for (int i = 0; i < width; i++) {
            row[i] = Numbers.parse(cells[i]);
            if (Double.isNaN(row[i]) && !cells[i].matches("(?i)|-?nan|na")) {
                return Optional.of("found " + InputException.quote(cells[i]) + ", expected a number");
            }
        }
        return Optional.empty();
    }

    /** The first form is that of readings.csv, and much the faster. */
    private static String[] cells(String line) {
        boolean onlyCommas = line.indexOf(' ') < 0 && line.indexOf(';') < 0 && line.indexOf('\t') < 0;
        return onlyCommas ? line.split(",", -1) : SEPARATOR.split(line, -1);
    }

    /** The lines that are neither blank nor comments. Their length is limited, so that memory is. */
    private final class Lines {
        String text = "";
        int number;

        /** Whether a line break followed the text. */
        boolean ended;

        private final InputStream in;
        private final byte[] block = new byte[1 << 16];
        private final ByteArrayOutputStream line = new ByteArrayOutputStream();
        private long left = bytes.size;
        private int at;
        private int filled;

        Lines(InputStream in) {
            this.in = in;
        }

        boolean next() throws IOException {
            do {
                readLine();
                number++;
                text = line.toString(StandardCharsets.UTF_8)
                        .replace("\uFEFF", "")
                        .strip();
                if (!SKIPPED.matcher(text).lookingAt()) {
                    return true;
                }
            } while (ended);
            return false;
        }

        private void readLine() throws IOException {
            line.reset();
            ended = false;
            while (!ended && hasBytes()) {
                int from = at;
                while (at < filled && !ended) {
                    ended = block[at++] == '\n';
                }
                line.write(block, from, at - from);
                if (line.size() > LONGEST_LINE) {
                    throw new InputException(bytes.file, number + 1, "the line is longer than the limit of 1 MB");
                }
            }
        }

        private boolean hasBytes() throws IOException {
            if (at == filled) {
                at = 0;
                filled = in.readNBytes(block, 0, (int) Math.min(block.length, left));
                left -= filled;
            }
            return at < filled;
        }
    }
}
