package lehr.eit.inverse;

import java.util.List;
import java.util.OptionalInt;
import lehr.eit.forward.Body;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;

/**
 * Frames as an instrument lists them.
 *
 * @param body the tank
 * @param protocol what was driven and read
 * @param frames each one's readings in volts, in the protocol's order; NaN where one is missing
 * @param dead electrodes, from 0, whose readings and drives are left out
 * @param reference the electrode that single-ended readings are taken against, if not their mean
 */
public record Recording(
        Body body, Protocol protocol, List<double[]> frames, List<Integer> dead, OptionalInt reference) {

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
