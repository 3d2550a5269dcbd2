package lehr.eit.format.internal.settings;

import java.util.Arrays;
import lehr.files.Settings;
import java.util.List;
import java.util.Optional;
import lehr.eit.format.internal.devices.RecordingFiles;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.mesh.Outline;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;
import lehr.files.Setting;
import java.nio.file.Path;
import lehr.eit.format.internal.readings.DataFiles;
import lehr.eit.chest.internal.breathing.Monitor;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.files.InputException;
import lehr.eit.chest.internal.model.ChestShape;
/** The [chest] table of a case file, and the recording that [data] names. */
public final class ChestSettings {
    public static final List<String> KEYS = List.of(
            "shape", "outline", "first_electrode_angle", "direction", "electrode_angles", "frame_rate", "noise_figure", "reference_frames");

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

    /** Opens the recording, and checks every key. */
    public Monitor monitor() {
        Settings data = root.table("data");
        Path file = new DataFiles(data).voltageFile();
        BeltRecording recording = RecordingFiles.open(file, data.get("voltages_variable"));
        int electrodes = recording.electrodes();
        if (electrodes < FEWEST_ELECTRODES || electrodes > MOST_ELECTRODES || recording.frames() < 2) {
            throw new InputException(file, "found " + electrodes + " electrodes and " + recording.frames()
                    + " frames; expected " + FEWEST_ELECTRODES + " to " + MOST_ELECTRODES + " electrodes, and a series of frames");
        }
        Setting reference = chest.get("reference_frames").or(List.of(1, recording.frames()));
        double[] range = reference.bounds();
        if (range[0] < 1 || range[1] > recording.frames() || range[0] % 1 + range[1] % 1 != 0) {
            throw reference.error("expected [first, last] or one frame, from 1 to the file's " + recording.frames());
        }
        return new Monitor(
                recording,
                geometry(electrodes),
                chest.get("frame_rate").or(recording.frameRate().orElse(ASSUMED_FRAME_RATE)).between(0.5, 1000),
                chest.get("noise_figure").or(0.5).between(0.2, 5),
                (int) range[0] - 1,
                (int) range[1] - 1,
                new ProtocolSettings(root, new DataFiles(data), electrodes).dead().stream().distinct().toList());
    }

    /** The warning that the frame rate is a guess, if it is. */
    public Optional<String> frameRateWarning(Monitor monitor) {
        return chest.get("frame_rate").isGiven() || monitor.recording().frameRate().isPresent()
                ? Optional.empty()
                : Optional.of("The file does not give its frame rate, so " + Numbers.brief(ASSUMED_FRAME_RATE)
                        + " a second is assumed. If that is wrong, so are the breathing rate and all times: give --frame-rate.");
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
                        chest.get("direction").or("clockwise").word(List.of("clockwise", "counter-clockwise")).equals("clockwise"));
            }
            for (String key : List.of("first_electrode_angle", "direction")) {
                if (chest.get(key).isGiven()) {
                    throw chest.get(key).error("cannot stand beside electrode_angles; expected one or the other");
                }
            }
            double[] given = angles.numbers(electrodes, "an angle for each of the " + electrodes + " electrodes");
            return new ChestGeometry(wall, shape, Arrays.stream(given).map(wall::placeAtAngle).boxed().toList());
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
            return Outline.polygon(table.rows().stream().map(row -> new double[] {row.get(x), row.get(1 - x)}).toList());
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }
}
