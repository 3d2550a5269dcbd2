package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lehr.eit.chest.internal.breathing.Monitor;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestShape;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.eit.chest.internal.recording.Stretch;
import lehr.eit.format.internal.devices.RecordingFiles;
import lehr.eit.format.internal.readings.DataFiles;
import lehr.eit.imaging.internal.greit.Training;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Outline;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;

/** The [chest] table of a case file, and the recording that [data] names. */
public final class ChestSettings {
    public static final List<String> KEYS = List.of(
            "shape",
            "outline",
            "first_electrode_angle",
            "direction",
            "electrode_angles",
            "frame_rate",
            "training",
            "noise_figure",
            "reference_frames",
            "recordings",
            "stretches",
            "peep",
            "driving_pressure");

    private static final int MOST_COMPARED = 40;

    /** That of a Goe-MF II, whose files do not hold theirs. */
    private static final double ASSUMED_FRAME_RATE = 13;

    private static final int FEWEST_ELECTRODES = 8;
    private static final int MOST_ELECTRODES = 32;

    private final Settings root;
    private final Settings chest;

    public ChestSettings(Settings root) {
        this.root = root;
        chest = root.table("chest");
    }

    /** Opens the recordings, and checks every key. It gives one monitor for each file, or for each stretch of one. */
    public List<Monitor> monitors() {
        Settings data = root.table("data");
        List<Path> files = chest.get("recordings").isGiven()
                ? chest.get("recordings").paths()
                : List.of(new DataFiles(data).voltageFile());
        Setting stretches = chest.get("stretches");
        if (data.get("frames").isGiven()) {
            throw data.get("frames").error("does not apply to a chest's recording; expected chest.stretches");
        }
        if (files.isEmpty() || files.size() > MOST_COMPARED || (files.size() > 1 && stretches.isGiven())) {
            throw chest.get("recordings").error("expected 1 to " + MOST_COMPARED + " files, or one with stretches");
        }
        List<Monitor> monitors = new ArrayList<>();
        for (Path file : files) {
            BeltRecording whole = open(file, data, monitors);
            String name = String.valueOf(file.getFileName());
            if (!stretches.isGiven()) {
                monitors.add(monitor(name, whole));
                continue;
            }
            for (double[] range : stretches.rows(2, "a list of [first, last]")) {
                requireFrames(stretches, range, whole);
                monitors.add(monitor(
                        name + ", frames " + (int) range[0] + " to " + (int) range[1],
                        new Stretch(whole, (int) range[0] - 1, (int) range[1] - 1)));
            }
        }
        if (monitors.isEmpty() || monitors.size() > MOST_COMPARED) {
            throw stretches.error("expected 1 to " + MOST_COMPARED + " stretches");
        }
        pressures(monitors.size());
        return monitors;
    }

    /** Each step's PEEP, and then its driving pressure, if the case gives a PEEP trial. */
    public Optional<List<double[]>> pressures(int steps) {
        Setting peep = chest.get("peep");
        Setting driving = chest.get("driving_pressure");
        if (!peep.isGiven() && !driving.isGiven()) {
            return Optional.empty();
        }
        double[] levels = peep.numbers(steps, "one pressure for each of the " + steps + " files or stretches");
        if (steps < 2 || Arrays.stream(levels).distinct().count() < steps) {
            throw peep.error("expected two or more steps, each at another pressure; give one limb of the trial");
        }
        double[] given = driving.numbers();
        if ((given.length != 1 && given.length != steps) || Arrays.stream(given).anyMatch(pressure -> pressure <= 0)) {
            throw driving.error("expected the plateau less the PEEP, above 0: one for all steps, or one for each");
        }
        return Optional.of(List.of(levels, Vectors.of(steps, i -> given[i % given.length])));
    }

    /** The imager's design, which is the sharp one or the robust one unless the case says. */
    public Training training(boolean sharp) {
        String name = chest.get("training").or(sharp ? "sharp" : "robust").word(List.of("robust", "sharp"));
        Training design = name.equals("sharp") ? Training.SHARP : Training.ROBUST;
        return design.withNoiseFigure(
                chest.get("noise_figure").or(design.noiseFigure()).between(0.2, 5));
    }

    private static BeltRecording open(Path file, Settings data, List<Monitor> earlier) {
        BeltRecording recording = RecordingFiles.open(file, data.get("voltages_variable"));
        int electrodes = recording.electrodes();
        if (electrodes < FEWEST_ELECTRODES || electrodes > MOST_ELECTRODES || recording.frames() < 2) {
            throw new InputException(
                    file,
                    "found " + electrodes + " electrodes and " + recording.frames() + " frames; expected "
                            + FEWEST_ELECTRODES + " to " + MOST_ELECTRODES + " electrodes, and a series of frames");
        }
        if (earlier.stream().anyMatch(other -> other.recording().electrodes() != electrodes)) {
            throw new InputException(
                    file, "found " + electrodes + " electrodes; expected as many as the first file has");
        }
        return recording;
    }

    private Monitor monitor(String name, BeltRecording recording) {
        Setting reference = chest.get("reference_frames");
        double[] range = reference.isGiven() ? reference.bounds() : new double[] {1, recording.frames()};
        requireFrames(reference, range, recording);
        Setting rate = chest.get("frame_rate");
        return new Monitor(
                name,
                recording,
                geometry(recording.electrodes()),
                rate.or(recording.frameRate().orElse(ASSUMED_FRAME_RATE)).between(0.5, 1000),
                !rate.isGiven() && recording.frameRate().isEmpty(),
                training(chest.get("shape").choice(ChestShape.ADULT) == ChestShape.CIRCLE),
                (int) range[0] - 1,
                (int) range[1] - 1,
                new ProtocolSettings(root, new DataFiles(root.table("data")), recording.electrodes())
                        .dead().stream().distinct().toList());
    }

    private static void requireFrames(Setting setting, double[] range, BeltRecording recording) {
        if (range[0] < 1 || range[0] > range[1] || range[1] > recording.frames() || range[0] % 1 + range[1] % 1 != 0) {
            throw setting.error("expected a first and a last frame, from 1 to " + recording.frames());
        }
    }

    private ChestGeometry geometry(int electrodes) {
        ChestShape shape = chest.get("shape").choice(ChestShape.ADULT);
        Setting outline = chest.get("outline");
        Setting angles = chest.get("electrode_angles");
        try {
            Outline wall = outline.isGiven() ? outline(outline.path()) : shape.wall();
            if (!angles.isGiven()) {
                return ChestGeometry.even(
                        wall,
                        shape,
                        electrodes,
                        chest.get("first_electrode_angle").or(90).between(-360, 360),
                        chest.get("direction")
                                .or("clockwise")
                                .word(List.of("clockwise", "counter-clockwise"))
                                .equals("clockwise"));
            }
            for (String key : List.of("first_electrode_angle", "direction")) {
                if (chest.get(key).isGiven()) {
                    throw chest.get(key).error("cannot stand beside electrode_angles; expected one or the other");
                }
            }
            double[] given = angles.numbers(electrodes, "an angle for each of the " + electrodes + " electrodes");
            return new ChestGeometry(
                    wall,
                    shape,
                    Arrays.stream(given).map(wall::placeAtAngle).boxed().toList());
        } catch (IllegalArgumentException e) {
            throw (angles.isGiven() ? angles : outline).error(String.valueOf(e.getMessage()));
        }
    }

    private static Outline outline(Path file) {
        NumberTable table = NumberTable.read(file).requireComplete();
        if (table.width() != 2) {
            throw new InputException(file, "found " + table.width() + " columns, expected x and y");
        }
        int x = table.column("y\\b.*").orElse(1) == 0 ? 1 : 0;
        try {
            return Outline.polygon(table.rows().stream()
                    .map(row -> new double[] {row.get(x), row.get(1 - x)})
                    .toList());
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }
}
