package lehr.minimize.internal.history;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.internal.OutputException;
import lehr.files.internal.OutputFolder;
import lehr.minimize.internal.PointValues;
import org.jspecify.annotations.Nullable;

/**
 * A run's history.csv and failures.log. One evaluation may take hours, so each row is appended as its answer comes, and
 * a resumed run reads its answers from here.
 */
public final class HistoryFile implements AutoCloseable {
    public static final String NAME = "history.csv";
    public static final String FAILURES = "failures.log";

    /** Where the rows of a program that has since changed are moved. */
    private static final String SUPERSEDED = "history-before-change.csv";

    /** A row that comes this long after the last is forced to the disk. */
    private static final long SYNC_NANOS = 200_000_000;

    private final HistoryFormat format;
    private final OutputFolder folder;
    private @Nullable FileOutputStream rows;
    private long lastWritten = System.nanoTime();
    private long lastNumber;
    private boolean inOrder = true;

    public HistoryFile(HistoryFormat format, Path folder) {
        this.format = format;
        this.folder = OutputFolder.open(folder, true, List.of());
    }

    /** The rows that are there, by their numbers. A last line that was cut off is left out. */
    public List<Evaluation> read() {
        Path file = folder.resolve(NAME);
        return Files.exists(file)
                ? format.read(file, lines()).stream()
                        .sorted(Comparator.comparingLong(Evaluation::number))
                        .toList()
                : List.of();
    }

    private List<String> lines() {
        try (Stream<String> all = Files.lines(folder.resolve(NAME));
                RandomAccessFile end = new RandomAccessFile(folder.resolve(NAME).toFile(), "r")) {
            List<String> lines = all.toList();
            end.seek(Math.max(0, end.length() - 1));
            return lines.isEmpty() || end.read() == '\n' ? lines : lines.subList(0, lines.size() - 1);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder.resolve(NAME), "cannot be read as the history of this run");
        }
    }

    /** Keeps the present file under another name, which it returns. */
    public String setAside() {
        folder.write(Map.of(SUPERSEDED, out -> Files.copy(folder.resolve(NAME), out)), Map.of());
        return SUPERSEDED;
    }

    /** Replaces the file by one of these rows, ready for more. */
    public synchronized void begin(List<Evaluation> kept) {
        replace(format.header(), kept.stream().map(format::line));
        lastNumber = kept.stream().mapToLong(Evaluation::number).max().orElse(0);
        if (lastNumber == 0) {
            folder.remove(FAILURES);
        }
        try {
            rows = new FileOutputStream(folder.resolve(NAME).toFile(), true);
        } catch (IOException e) {
            throw new OutputException(folder.resolve(NAME), e);
        }
    }

    private void replace(String header, Stream<String> lines) {
        folder.write(
                Map.of(NAME, out -> {
                    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                    text.write(header);
                    for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                        text.write(each.next());
                    }
                    text.flush();
                }),
                Map.of());
    }

    public synchronized void append(Evaluation row) {
        inOrder &= row.number() > lastNumber;
        lastNumber = row.number();
        try {
            Objects.requireNonNull(rows).write(format.line(row).getBytes(StandardCharsets.UTF_8));
            if (System.nanoTime() - lastWritten > SYNC_NANOS) {
                rows.getFD().sync();
            }
            lastWritten = System.nanoTime();
            if (!row.answer().isOk() && row.answer().status() != Answer.Status.NAN) {
                Files.writeString(
                        folder.resolve(FAILURES),
                        described(row) + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            throw new OutputException(folder.resolve(NAME), e);
        }
    }

    /** The numbers of a point that was not evaluated. */
    public double[] noValues() {
        return Answer.failed(format.outputs().size(), Answer.Status.NAN, "").numbers();
    }

    /** A failure in words. */
    public static String described(Evaluation row) {
        return "at candidate " + row.number() + " the program " + row.answer().fault() + " (it was given "
                + InputException.quote(PointValues.line(row.point())) + ")";
    }

    /** Removes the file, which would only block the next run if it holds no cost. */
    public synchronized void discard() {
        inOrder = true;
        close();
        folder.remove(NAME);
    }

    /** Sorts the rows, so that the file does not depend on which program was the faster. */
    @Override
    public synchronized void close() {
        try {
            if (rows != null) {
                rows.close();
                rows = null;
            }
        } catch (IOException e) {
            throw new OutputException(folder.resolve(NAME), e);
        }
        if (!inOrder) {
            inOrder = true;
            replace(
                    format.header(),
                    lines().stream()
                            .skip(1)
                            .sorted(Comparator.comparingLong(line -> Long.parseLong(line, 0, line.indexOf(','), 10)))
                            .map(line -> line + "\n"));
        }
    }
}
