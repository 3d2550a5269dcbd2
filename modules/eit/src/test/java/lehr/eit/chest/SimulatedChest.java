package lehr.eit.chest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ChestShape;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.mesh.Outline;

/**
 * A breathing chest whose wall, lungs and mesh all differ from the imager's, with a beating heart, uneven gains and
 * noise. Its readings are interpolated between full solves.
 */
final class SimulatedChest {
    static final double FRAME_RATE = 8;
    static final double BREATHS_A_MINUTE = 20;
    static final int FRAMES = 120;

    static final double BEATS_A_MINUTE = 84;
    private static final List<Quadrupole> READINGS = Ring.ADJACENT.readings();
    private static final ChestGeometry GEOMETRY =
            ChestGeometry.even(Outline.ellipse(0, 0, 0.16, 0.12), ChestShape.ADULT, 16, 90, true);
    private static final double[] EXPIRED = solve((x, y) -> 0, 1);
    private static final double[] SYSTOLE = solve((x, y) -> 0, 0.97);

    private final double[] inspired;

    /** The air is the share of a full breath that reaches each point of the lungs. */
    SimulatedChest(DoubleBinaryOperator air) {
        inspired = solve(air, 1);
    }

    /** The two lungs mirror each other, and the heart lies between them in front. */
    private static double[] solve(DoubleBinaryOperator air, double heart) {
        ChestModel model = new ChestModel(GEOMETRY, 0.11, (x, y) -> {
            if (Math.hypot((Math.abs(x) - 0.097) / 0.038, y / 0.07) < 1) {
                return 0.35 / (1 + 0.2 * air.applyAsDouble(x, y));
            }
            return Math.hypot(x, y - 0.04) < 0.027 ? 1.5 * heart : 1;
        });
        return READINGS.stream().mapToDouble(model::reading).toArray();
    }

    /** Writes it as a table. The loose electrode, from 1, spoils its readings by 5%; 0 is none. */
    Path write(Path file, int loose, double depth) throws IOException {
        return write(file, loose, depth, 0);
    }

    /** The same, where a frame's drives are spread over this share of its period. */
    Path write(Path file, int loose, double depth, double scan) throws IOException {
        Random random = new Random(1);
        double[] gains = random.doubles(READINGS.size(), 0.95, 1.05).toArray();
        StringBuilder text = new StringBuilder(
                READINGS.stream().map(Quadrupole::heading).collect(Collectors.joining(",", "", "\n")));
        for (int frame = 0; frame < FRAMES; frame++) {
            int now = frame;
            text.append(IntStream.range(0, gains.length)
                    .mapToObj(i -> {
                        double minutes = (now + scan * (READINGS.get(i).source() - 7.5) / 16) / FRAME_RATE / 60;
                        double air = depth * (1 + StrictMath.cos(2 * Math.PI * BREATHS_A_MINUTE * minutes)) / 2;
                        double beat = depth * StrictMath.sin(2 * Math.PI * BEATS_A_MINUTE * minutes);
                        double clean = EXPIRED[i] + air * (inspired[i] - EXPIRED[i]) + beat * (SYSTOLE[i] - EXPIRED[i]);
                        double noise = (READINGS.get(i).uses(loose - 1) ? 0.05 : 0.001) * random.nextGaussian();
                        return String.format(Locale.ROOT, "%.4f", gains[i] * clean * (1 + noise));
                    })
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return Files.writeString(file, text);
    }
}
