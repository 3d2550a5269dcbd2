package lehr.eit.format.internal.devices;

import java.util.function.Consumer;
import lehr.eit.chest.internal.recording.BeltRecording;

/** A recording that may hold imaginary parts too. */
public interface ComplexRecording extends BeltRecording {
    /** Whether it does. */
    boolean isComplex();

    /** As {@link #forEach}, but if it is complex, each real part is followed by its imaginary part. */
    void forEachWithAllParts(Consumer<double[]> frame);
}
