package lehr.eit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import lehr.eit.chest.Breath;
import lehr.eit.chest.RegionalMeasures;
import lehr.eit.chest.internal.breathing.Monitoring;
import lehr.eit.chest.internal.breathing.TidalMeasures;
import lehr.eit.chest.internal.model.ImageGrid;

/**
 * The breaths and images of a chest recording. An image is a square of {@link #SIDE} pixels a side, row after row, seen
 * from the feet: the front is at the top, and the patient's right on the left. Positive is more resistive, and NaN lies
 * outside the body. Lehr is for research, and is not a medical device.
 */
public final class Ventilation {
    /** An image's pixels a side. */
    public static final int SIDE = ImageGrid.SIDE;

    private final Monitoring result;

    Ventilation(Monitoring result) {
        this.result = result;
    }

    /** The file's name, with the frames if it is a stretch. */
    public String name() {
        return result.monitor.name();
    }

    /** The device, or the form of the file. */
    public String device() {
        return result.monitor.recording().device();
    }

    /** The belt's electrodes. */
    public int electrodes() {
        return result.monitor.recording().electrodes();
    }

    /** The recording's whole frames. */
    public int frames() {
        return result.monitor.recording().frames();
    }

    /** Frames a second: as given, as the file says, or as assumed with a warning. */
    public double frameRate() {
        return result.monitor.frameRate();
    }

    /** The whole breaths, in order. A held breath is none. */
    public List<Breath> breaths() {
        return result.breaths;
    }

    /** From their mean duration; NaN if there are none. */
    public double breathsPerMinute() {
        return result.breathsPerMinute();
    }

    /** The mean of the breaths' tidal images. */
    public double[] tidalImage() {
        return result.grid.square(result.tidal);
    }

    /** Those of the mean tidal image, if there is a breath. */
    public Optional<RegionalMeasures> measures() {
        return breaths().isEmpty() ? Optional.empty() : Optional.of(TidalMeasures.of(result.grid, result.tidal));
    }

    /**
     * Regional ventilation delay: the share of inspiration that passes before a pixel reaches 40% of its tidal change.
     * It is NaN under 20% of the greatest tidal change.
     */
    public double[] delayImage() {
        return result.grid.square(result.delay);
    }

    /** The heart's rate in the middle 24 s of the recording; NaN if no heartbeat stands out there. */
    public double heartbeatsPerMinute() {
        return result.heartbeatsPerMinute();
    }

    /** Each pixel's swing at that rate from peak to peak, in the tidal image's unit. It is not perfusion. */
    public double[] cardiacImage() {
        return result.grid.square(result.cardiac());
    }

    /** The chest wall's edges as x1, y1, x2, y2, where an image runs from 0 to 1 across and down. */
    public List<double[]> wall() {
        return result.grid.wall.stream().map(double[]::clone).toList();
    }

    /** Each electrode's x and y, in the same coordinates. */
    public List<double[]> electrodePositions() {
        return result.grid.electrodes.stream().map(double[]::clone).toList();
    }

    /** Each frame's image, summed, in units of the mean tidal change. */
    public double[] waveform() {
        return result.waveform();
    }

    /** The same over one quadrant. */
    public double[] waveform(boolean right, boolean front) {
        return result.quadrant((front ? 0 : 2) + (right ? 0 : 1));
    }

    /** Gives the images of the chosen frames, from 0, in turn. It reads the recording again. */
    public void forEachImage(IntPredicate frames, Consumer<double[]> images) {
        result.forEachImage(frames, images);
    }

    /** The electrodes, from 1, that were left out: those found loose or noisy, and those listed as dead. */
    public List<Integer> badElectrodes() {
        return result.badElectrodes();
    }

    /** How many readings have lost half their weight or more, those of bad electrodes included. */
    public int discountedReadings() {
        return result.discountedReadings();
    }

    /** Why the result may mislead. Read these first. */
    public List<String> warnings() {
        return result.warnings();
    }
}
