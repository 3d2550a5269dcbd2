package lehr.eit.chest.internal.breathing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import lehr.eit.math.internal.algebra.Vectors;
import org.junit.jupiter.api.Test;

/** Waveforms of raised cosines at 10 frames a second, whose breaths are known. */
class BreathDetectorTest {
    private static double[] breath(double from, double to) {
        return Vectors.of((int) (40 * (to - from)), i -> (1 - Math.cos(2 * Math.PI * (from + i / 40.0))) / 2);
    }

    private static double[] level(double level, int frames) {
        return Vectors.of(frames, i -> level);
    }

    private static List<Integer> peaks(double[]... parts) {
        return new BreathDetector(
                        Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray(), 10)
                .cycles().stream()
                        .map(cycle -> Math.round(cycle.peak() / 10f) * 10)
                        .toList();
    }

    @Test
    void theFirstAndLastBreathsCountOnlyIfWhole() {
        assertThat(peaks(level(0, 10), breath(0, 3), level(0, 10))).containsExactly(30, 70, 110);
        assertThat(peaks(breath(0.25, 3.75))).containsExactly(50, 90);
    }

    @Test
    void aPauseLosesNoBreathAndAHeldBreathIsNone() {
        assertThat(peaks(
                        level(0, 10),
                        breath(0, 3),
                        level(0, 200),
                        breath(0, 2.5),
                        level(1, 200),
                        breath(0.5, 3),
                        level(0, 10)))
                .containsExactly(30, 70, 110, 350, 390, 670, 710);
    }

    @Test
    void aRecordingOfOneBreathHasIt() {
        assertThat(peaks(breath(0, 0.95))).containsExactly(20);
    }
}
