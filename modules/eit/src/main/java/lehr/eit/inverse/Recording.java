package lehr.eit.inverse;

import java.util.List;
import java.util.OptionalInt;
import lehr.eit.forward.Body;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.Protocol;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Frames as an instrument lists them.
 *
 * @param body the tank
 * @param protocol what was driven and read
 * @param frames each one's readings in volts, in the protocol's order; NaN where one is missing
 * @param dead electrodes, from 0, whose readings and drives are left out
 * @param reference the electrode that single-ended readings are taken against, if not their mean
 * @param imaginary each frame's imaginary parts, laid out alike; none if the readings are real
 */
public record Recording(
        Body body,
        Protocol protocol,
        List<double[]> frames,
        List<Integer> dead,
        OptionalInt reference,
        List<double[]> imaginary) {
    /** Checks that all frames have imaginary parts, or none. */
    public Recording {
        if (!imaginary.isEmpty() && imaginary.size() != frames.size()) {
            throw new IllegalArgumentException(
                    "expected imaginary parts for all " + frames.size() + " frames, or none");
        }
    }

    /** One of real readings. */
    public Recording(Body body, Protocol protocol, List<double[]> frames, List<Integer> dead, OptionalInt reference) {
        this(body, protocol, frames, dead, reference, List.of());
    }

    /** Whether it has imaginary parts. Its frames and measurements are then the real parts. */
    public boolean isComplex() {
        return !imaginary.isEmpty();
    }

    /** One frame, counted from 0, with both parts. */
    public Phasors phasors(int frame) {
        double[] real = frames.get(frame);
        return Phasors.of(real, isComplex() ? imaginary.get(frame) : Vectors.scaled(0, real));
    }

    /** One frame, counted from 0. */
    public Measurement measurement(int frame) {
        return measurement(frames.get(frame));
    }

    /** Any readings in its protocol's order. */
    public Measurement measurement(double[] frame) {
        PatternTable values = arranged(protocol, frame);
        return protocol.isSingleEnded()
                ? Measurement.singleEnded(body, protocol.currents(), values.weighted(protocol.channels()), reference)
                : new Measurement(body, protocol.currents(), protocol.channels(), values);
    }

    /** A frame by pattern and channel under any protocol, without what involves the dead electrodes. */
    public PatternTable arranged(Protocol as, double[] frame) {
        return as.arrange(frame, dead.stream().mapToInt(Integer::intValue).toArray());
    }
}
