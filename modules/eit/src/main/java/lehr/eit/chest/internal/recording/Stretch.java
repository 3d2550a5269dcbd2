package lehr.eit.chest.internal.recording;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Some consecutive frames of a recording: the first and the last, from 0, and those between. */
public record Stretch(BeltRecording whole, int first, int last) implements BeltRecording {
    @Override
    public String device() {
        return whole.device();
    }

    @Override
    public int electrodes() {
        return whole.electrodes();
    }

    @Override
    public List<Quadrupole> readings() {
        return whole.readings();
    }

    @Override
    public OptionalDouble frameRate() {
        return whole.frameRate();
    }

    @Override
    public List<String> warnings() {
        return whole.warnings();
    }

    @Override
    public int frames() {
        return last - first + 1;
    }

    @Override
    public void forEach(Consumer<double[]> frame) {
        int[] next = {0};
        whole.forEach(values -> {
            if (next[0] >= first && next[0] <= last) {
                frame.accept(values);
            }
            next[0]++;
        });
    }
}
