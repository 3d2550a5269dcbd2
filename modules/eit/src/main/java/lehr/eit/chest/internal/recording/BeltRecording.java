package lehr.eit.chest.internal.recording;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The frames of one ring of electrodes. They are streamed, so that memory does not grow with their number. */
public interface BeltRecording {
    /** The device or the form of the file, as result.json names it. */
    String device();

    int electrodes();

    /** What each number of a frame is. None reads a driven electrode. */
    List<Quadrupole> readings();

    /** The whole frames. */
    int frames();

    /** Frames a second, if the file says. */
    OptionalDouble frameRate();

    /** What the user must know, such as that the file ends in part of a frame. */
    List<String> warnings();

    /**
     * Gives each frame's real readings in turn, in one array that is reused. NaN is a missing one. It may be called
     * again.
     */
    void forEach(Consumer<double[]> frame);
}
