package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import lehr.eit.format.internal.readings.DataFiles;
import lehr.eit.format.internal.readings.Magnitudes;
import lehr.eit.format.internal.readings.VoltageFormat;
import lehr.eit.format.internal.readings.Voltages;
import lehr.eit.forward.Body;
import lehr.eit.forward.Protocol;
import lehr.eit.inverse.Recording;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;

/** The [data] table of a case file, and the recording that it names. */
public final class DataSettings {
    public static final List<String> KEYS = List.of(
            "currents",
            "voltages",
            "channels",
            "currents_variable",
            "voltages_variable",
            "channels_variable",
            "current_unit",
            "voltage_unit",
            "frames",
            "part",
            "reference",
            "reference_variable",
            "reference_frame",
            "reference_electrode",
            "check");
    /** The names of the KTC2023 and KIT4 archives. */
    static final String[] VOLTAGE_NAMES = {"Uel", "Uelref"};

    /** Nodes times frames, since every image is kept. */
    private static final long MOST_VALUES = 5_000_000;

    private final Settings data;
    private final Body body;
    private final int electrodes;
    final DataFiles files;
    final ProtocolSettings patterns;

    public DataSettings(Settings root, Body body) {
        data = root.table("data");
        this.body = body;
        electrodes = body.mesh().electrodeCount();
        files = new DataFiles(data);
        patterns = new ProtocolSettings(root, files, electrodes);
    }

    public Recording recording() {
        Path file = files.voltageFile();
        Protocol read = protocol();
        Voltages all = voltages(file, read, data.get("voltages_variable"), VOLTAGE_NAMES);
        Setting reference = data.get("reference_electrode").or("mean");
        if (reference.isText()) {
            reference.word(List.of("mean"));
        }
        Recording recording = new Recording(
                body,
                read,
                chosen(all.real()),
                patterns.dead(),
                reference.isText() ? OptionalInt.empty() : OptionalInt.of(reference.integer(1, electrodes) - 1),
                all.isComplex() ? chosen(all.imaginary()) : List.of());
        for (int frame = 0; frame < recording.frames().size(); frame++) {
            try {
                if (!(recording.measurement(frame).values().rms() > 0)) {
                    throw new IllegalArgumentException("every reading is zero");
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(file, "frame " + (frame + 1) + ": " + e.getMessage());
            }
        }
        return recording;
    }

    /** Every frame of a file, in volts and with signs. */
    Voltages voltages(Path file, Protocol read, Setting variable, String... usual) {
        Voltages all = VoltageFormat.read(file, read, files, variable, usual);
        Setting part = data.get("part");
        if ((all.isComplex() || part.isGiven())
                && part.or("both").word(List.of("both", "real")).equals("real")) {
            all = new Voltages(all.real(), List.of());
        }
        if (!all.isComplex()) {
            Magnitudes.restore(file, new Recording(body, read, all.real(), patterns.dead(), OptionalInt.empty()));
        }
        return all;
    }

    public Protocol protocol() {
        return patterns.protocol();
    }

    private List<double[]> chosen(List<double[]> all) {
        Setting setting = data.get("frames").or(List.of(1, all.size()));
        double[] range = setting.bounds();
        if (range[0] < 1 || range[1] > all.size() || range[0] % 1 + range[1] % 1 != 0) {
            throw setting.error("expected [first, last] or one frame, from 1 to the file's " + all.size());
        }
        if ((range[1] - range[0] + 1) * body.mesh().nodeCount() > MOST_VALUES) {
            throw setting.error(
                    "on this mesh a run may have " + MOST_VALUES / body.mesh().nodeCount() + " of the file's "
                            + all.size() + " frames; choose them as [first, last]");
        }
        return all.subList((int) range[0] - 1, (int) range[1]);
    }
}
