package lehr.eit.format.internal.devices;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.files.InputException;

/** The table readings.csv: a row a frame, under headings such as 1-2:3-4, or 1-2:3-4:re and 1-2:3-4:im. */
public final class ReadingsTable {
    private static final Pattern HEADING = Pattern.compile("(\\d{1,3})-(\\d{1,3}):(\\d{1,3})-(\\d{1,3})(:re|:im)?");

    private ReadingsTable() {}

    /** Writes it frame by frame, with every digit. The stream stays open. */
    public static void write(ComplexRecording recording, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        List<String> parts = recording.isComplex() ? List.of(":re", ":im") : List.of("");
        out.write(recording.readings().stream()
                .flatMap(reading -> parts.stream().map(part -> reading.heading() + part))
                .collect(Collectors.joining(",", "", "\n")));
        try {
            recording.forEachWithAllParts(frame -> writeRow(frame, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.flush();
    }

    private static void writeRow(double[] frame, Writer out) {
        try {
            for (int i = 0; i < frame.length; i++) {
                out.write(Double.isNaN(frame[i]) ? "nan" : frame[i] == 0 ? "0" : Double.toString(frame[i]));
                out.write(i + 1 < frame.length ? ',' : '\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isHeading(String cell) {
        return HEADING.matcher(cell).matches();
    }

    /** The readings that a header names, but for those on driven electrodes. Other columns are ignored. */
    static ComplexRecording recording(Path file, List<String> header, BareMatrix rows, List<String> noted) {
        Map<Quadrupole, Integer> real = new LinkedHashMap<>();
        Map<Quadrupole, Integer> imaginary = new LinkedHashMap<>();
        for (int column = 0; column < header.size(); column++) {
            Matcher name = HEADING.matcher(header.get(column));
            if (name.matches()
                    && (":im".equals(name.group(5)) ? imaginary : real).put(quadrupole(file, name), column) != null) {
                throw new InputException(file, "the header names the reading " + name.group() + " twice");
            }
        }
        List<Quadrupole> readings = real.keySet().stream()
                .filter(r -> IntStream.of(r.source(), r.sink(), r.plus(), r.minus())
                                .distinct()
                                .count()
                        == 4)
                .toList();
        if (readings.isEmpty()) {
            throw new InputException(file, "the header names no real part of a reading off the driven electrodes");
        }
        List<String> warnings = new ArrayList<>(noted);
        if (readings.size() < real.size()) {
            warnings.add("the readings on driven electrodes are left out");
        }
        warnings.addAll(Plausibility.signWarning(
                readings,
                rows.sampleAt(readings.stream()
                        .mapToInt(r -> real.getOrDefault(r, -1))
                        .toArray())));
        List<Map<Quadrupole, Integer>> parts = imaginary.isEmpty() ? List.of(real) : List.of(real, imaginary);
        int[] places = readings.stream()
                .flatMapToInt(r -> parts.stream().mapToInt(part -> part.getOrDefault(r, -1)))
                .toArray();
        return new StreamedRecording(
                "table",
                readings,
                parts.size() == 2,
                rows.frames(),
                OptionalDouble.empty(),
                warnings,
                rows.source().select(places, i -> 1));
    }

    private static Quadrupole quadrupole(Path file, Matcher name) {
        int[] at = IntStream.rangeClosed(1, 4)
                .map(group -> Integer.parseInt(name.group(group)) - 1)
                .toArray();
        if (Arrays.stream(at).anyMatch(electrode -> electrode < 0) || at[0] == at[1] || at[2] == at[3]) {
            throw new InputException(
                    file, "found the heading " + name.group() + "; expected two pairs of electrodes, numbered from 1");
        }
        return new Quadrupole(at[0], at[1], at[2], at[3]);
    }
}
