package lehr.eit.format.internal.devices;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.files.InputException;
import lehr.files.Setting;

/** A matrix of readings by frames in a MATLAB file, with the frame rate in FR if there is one. */
final class MatlabRecording {
    private static final String RATE = "FR";

    private MatlabRecording() {}

    static boolean recognises(RecordingBytes bytes) {
        return bytes.start(128).matches("(?s)MATLAB \\d\\.\\d MAT-file.*|.{124}(\0[\1\2]IM|\1\0MI)");
    }

    static ComplexRecording read(Path file, Setting variable) {
        MatFile mat = new MatFile(file);
        MatFile.Values matrix = variable.isGiven() ? mat.require(variable) : mat.usual(onlyCandidate(file, mat));
        List<Integer> sizes = matrix.dimensions();
        if (!isCandidate(sizes)) {
            throw new InputException(
                    file,
                    matrix.name() + " is " + matrix.shape() + "; expected " + BareMatrix.WIDTHS_IN_WORDS
                            + " readings by any number of frames");
        }
        int rows = sizes.get(0);
        DoubleBuffer values = matrix.values();
        // Where reciprocity cannot tell, a column is a frame.
        List<BareMatrix> ways =
                BareMatrix.orientations(values.limit() / rows, rows, (column, row) -> values.get(column * rows + row));
        OptionalDouble rate = List.of().equals(mat.shapes().get(RATE))
                ? StreamedRecording.rate(mat.usual(RATE).values().get(0))
                : OptionalDouble.empty();
        return BareMatrix.recording(ways, "MATLAB", rate, List.of());
    }

    private static String onlyCandidate(Path file, MatFile mat) {
        Map<String, List<Integer>> shapes = mat.shapes();
        List<String> names = shapes.keySet().stream()
                .filter(name -> isCandidate(shapes.getOrDefault(name, List.of())))
                .toList();
        if (names.isEmpty()) {
            throw new InputException(
                    file,
                    "expected a matrix of " + BareMatrix.WIDTHS_IN_WORDS + " readings by frames; " + mat.contents());
        }
        if (names.size() > 1) {
            throw new InputException(
                    file,
                    "several variables may be the recording; name one with --variable: "
                            + names.stream()
                                    .limit(30)
                                    .map(InputException::quote)
                                    .collect(Collectors.joining(", ")));
        }
        return names.get(0);
    }

    private static boolean isCandidate(List<Integer> sizes) {
        return sizes.size() <= 2 && !sizes.contains(0) && sizes.stream().anyMatch(BareMatrix.WIDTHS::contains);
    }
}
