package lehr.eit.format.internal.readings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lehr.eit.forward.Protocol;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Inputs;
import lehr.files.Numbers;
import lehr.files.internal.LineLabels;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** Reads a text file of voltages, and names the kinds of file that look like one and cannot be imaged. */
public final class VoltageText {
    private static final int MEGABYTE = 1 << 20;
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++|,\\d{4,}+(?![.,]))?(?:[eEdD][-+]?\\d++)?");

    private static final Map<String, String> DEVICES = Map.of(
            "get", "a Goe-MF II or Draeger", "eit", "a Draeger, Sentec (Swisstom) or Sciospec", "raw", "a Sheffield");

    /** The table, and the frames in it. */
    public record Read(NumberTable table, Voltages frames) {}

    private final Path file;
    private final Protocol protocol;

    private VoltageText(Path file, Protocol protocol) {
        this.file = file;
        this.protocol = protocol;
    }

    public static Read read(Path file, Protocol protocol) {
        return new VoltageText(file, protocol).read();
    }

    private Read read() {
        byte[] bytes;
        try {
            bytes = InputFiles.bytes(file, NumberTable.LIMIT_MEGABYTES);
        } catch (InputException e) {
            requireSize();
            throw e;
        }
        String text;
        try {
            text = InputFiles.decode(file, bytes);
        } catch (InputException e) {
            throw bytes.length == 0 ? e : device().orElse(e);
        }
        return parse(text);
    }

    private Read parse(String text) {
        try {
            return frames(NumberTable.parse(file, text));
        } catch (InputException e) {
            List<String> parts = ComplexText.ofCells(file, text);
            return parts.isEmpty() ? labelled(text, e) : ofCells(parts);
        }
    }

    /** The second try, for a text that is no plain table. */
    private Read labelled(String text, InputException asPlain) {
        LineLabels labels = new LineLabels(file, text);
        if (labels.first().isEmpty()) {
            throw device().map(hint -> withHint(asPlain, "if it is a device's own file, try lehr eit convert"))
                    .orElse(asPlain);
        }
        String label = labels.first().orElseThrow();
        if (!ComplexText.namesParts(file, labels.all(), "line")) {
            labels.requireOneKind();
        }
        try {
            Read read = frames(labels.table());
            Notices.add(file, "the label at the start of each line, such as " + label + ", is skipped");
            return read;
        } catch (InputException e) {
            throw labels.areRare()
                    ? withHint(asPlain, "only some lines start with a label, such as " + label)
                    : withHint(e, "that is without the labels that start the lines, such as " + label);
        }
    }

    private static InputException withHint(InputException fault, String hint) {
        return new InputException(fault.getMessage() + "; " + hint);
    }

    private Read frames(NumberTable table) {
        List<List<double[]>> parts = ComplexText.ofNames(table).stream()
                .map(new Frames(file, protocol)::of)
                .toList();
        return new Read(
                table,
                parts.size() == 1 ? Voltages.ofReal(parts.get(0)) : Voltages.ofParts(file, parts.get(0), parts.get(1)));
    }

    /** From the three texts of {@link ComplexText#ofCells}. A plain number stands in all, and has no imaginary part. */
    private Read ofCells(List<String> texts) {
        List<Read> reads = texts.stream().map(this::parse).toList();
        List<double[]> imaginary = reads.get(1).frames.real();
        List<double[]> plain = reads.get(2).frames.real();
        if (reads.get(0).frames.isComplex() || plain.size() != imaginary.size()) {
            throw new InputException(
                    file, "found complex cells beside columns or lines of parts; expected one or the other");
        }
        if (plain.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> Math.abs(value) > 0)) {
            Notices.add(file, "some readings among the complex ones have no imaginary part, which counts as 0");
        }
        return new Read(
                reads.get(0).table,
                Voltages.ofParts(
                        file,
                        reads.get(0).frames.real(),
                        IntStream.range(0, plain.size())
                                .mapToObj(frame -> Vectors.plus(imaginary.get(frame), -1, plain.get(frame)))
                                .toList()));
    }

    private Optional<InputException> device() {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Optional.ofNullable(DEVICES.get(name.substring(name.lastIndexOf('.') + 1)))
                .map(device -> new InputException(
                        file,
                        "by its name this is " + device + " recording, but not by its content; lehr eit convert"
                                + " names the devices' files that can be read. Of any other, export the readings as a"
                                + " table with one row a frame, or as a MATLAB file"));
    }

    /** Gives the limit on a table's size in frames, judged by the numbers at the file's start. */
    private void requireSize() {
        Path located = Inputs.current().locate(file);
        long size = located.toFile().length();
        if (size <= (long) NumberTable.LIMIT_MEGABYTES * MEGABYTE) {
            return;
        }
        device().ifPresent(refusal -> {
            throw refusal;
        });
        String start;
        try (InputStream in = Files.newInputStream(located)) {
            start = new String(in.readNBytes(MEGABYTE), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + InputFiles.reason(e));
        }
        double perMegabyte = (double) NUMBER.matcher(start).results().count() / protocol.count();
        if (perMegabyte > 0) {
            throw new InputException(
                    file,
                    "found about " + Numbers.rounded(perMegabyte * size / MEGABYTE, 3) + " frames of "
                            + protocol.count() + " readings; the limit is " + Frames.MOST + " frames and "
                            + NumberTable.LIMIT_MEGABYTES + " MB, which holds about "
                            + Numbers.rounded(perMegabyte * NumberTable.LIMIT_MEGABYTES, 3)
                            + " frames as these are written. Split the file");
        }
    }
}
