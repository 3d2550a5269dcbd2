package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lehr.eit.format.internal.readings.Voltages;
import lehr.eit.forward.Phasors;
import lehr.eit.inverse.Recording;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Notices;

/** The reference frame that a case file names: a file of its own, or one frame of the voltages. */
final class ReferenceSettings {
    private ReferenceSettings() {}

    /** The real parts of its readings. */
    static Optional<double[]> read(Settings root, Recording recording) {
        return readParts(root, recording).map(Phasors::real);
    }

    /** Its readings in volts. A file of several frames gives their mean. */
    static Optional<Phasors> readParts(Settings root, Recording recording) {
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
        Voltages all = own.isGiven()
                        && (variable.isGiven() || !data.get("voltages_variable").isGiven())
                ? source.voltages(file, recording.protocol(), variable, "Uelref", "Uel")
                : source.voltages(
                        file, recording.protocol(), data.get("voltages_variable"), DataSettings.VOLTAGE_NAMES);
        if (all.isComplex() != recording.isComplex()) {
            Notices.add(
                    file,
                    all.isComplex()
                            ? "the reference is complex and the frames are real, so only its real parts are used"
                            : "the frames are complex and this reference is real, so its imaginary parts count as 0");
        }
        double[] mean = mean(all.real(), frame);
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
        return Optional.of(Phasors.of(mean, all.isComplex() ? mean(all.imaginary(), frame) : Vectors.scaled(0, mean)));
    }

    private static double[] mean(List<double[]> all, Setting frame) {
        List<double[]> chosen = frame.isGiven() ? List.of(all.get(frame.integer(1, all.size()) - 1)) : all;
        return Vectors.of(
                all.get(0).length,
                i -> chosen.stream()
                        .mapToDouble(one -> one[i])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
    }
}
