package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lehr.files.InputException;

/**
 * A file's frames, each in the protocol's order. NaN is a missing reading.
 *
 * @param real their real parts
 * @param imaginary their imaginary parts; none if they are real
 */
public record Voltages(List<double[]> real, List<double[]> imaginary) {
    static Voltages ofReal(List<double[]> frames) {
        return new Voltages(frames, List.of());
    }

    /** A reading that lacks either part is missing. */
    static Voltages ofParts(Path file, List<double[]> real, List<double[]> imaginary) {
        if (real.size() != imaginary.size()) {
            throw new InputException(
                    file,
                    "found " + real.size() + " frames of real parts and " + imaginary.size()
                            + " of imaginary parts, expected as many of each");
        }
        for (int frame = 0; frame < real.size(); frame++) {
            double[] re = real.get(frame);
            double[] im = imaginary.get(frame);
            for (int i = 0; i < re.length; i++) {
                if (Double.isNaN(re[i]) || Double.isNaN(im[i])) {
                    re[i] = Double.NaN;
                    im[i] = Double.NaN;
                }
            }
        }
        return new Voltages(real, imaginary);
    }

    public boolean isComplex() {
        return !imaginary.isEmpty();
    }

    /** Multiplies every reading in place. */
    Voltages scale(double factor) {
        Stream.concat(real.stream(), imaginary.stream()).forEach(frame -> Arrays.setAll(frame, i -> factor * frame[i]));
        return this;
    }
}
