package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lehr.eit.inverse.Recording;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;

/** The reference frame that a case file names: a file of its own, or one frame of the voltages. */
final class ReferenceSettings {
    private ReferenceSettings() {}

    /** Its readings in volts. A file of several frames gives their mean. */
    static Optional<double[]> read(Settings root, Recording recording) {
        Settings data = root.table("data");
        DataSettings source = new DataSettings(root, recording.body());
        Setting own = data.get("reference");
        Setting frame = data.get("reference_frame");
        if (!own.isGiven() && !frame.isGiven()) {
            return Optional.empty();
        }
        Path file = own.isGiven() ? own.path() : source.files.voltageFile();
        if (own.isGiven()
                && source.patterns.hasOtherCurrents(file, recording.protocol().currents())) {
            throw new InputException(file, "its currents are not those of the frames; expected one protocol for both");
        }
        Setting variable = data.get("reference_variable");
        List<double[]> all = own.isGiven()
                        && (variable.isGiven() || !data.get("voltages_variable").isGiven())
                ? source.frames(file, recording.protocol(), variable, "Uelref", "Uel")
                : source.frames(file, recording.protocol(), data.get("voltages_variable"), DataSettings.VOLTAGE_NAMES);
        List<double[]> chosen = frame.isGiven() ? List.of(all.get(frame.integer(1, all.size()) - 1)) : all;
        double[] mean = Vectors.of(
                all.get(0).length,
                i -> chosen.stream()
                        .mapToDouble(one -> one[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        try {
            for (double[] values : recording.frames()) {
                if (!(recording
                                .measurement(Vectors.plus(mean, 0, values))
                                .values()
                                .rms()
                        > 0)) {
                    throw new IllegalArgumentException("every reading is zero");
                }
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(file, "as the reference: " + e.getMessage());
        }
        return Optional.of(mean);
    }
}
