package lehr.eit.format.internal.settings;

import java.util.List;
import java.util.Optional;
import lehr.eit.check.DataCheck;
import lehr.eit.forward.Phasors;
import lehr.eit.imaging.Imaging;
import lehr.eit.inverse.Recording;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;

/** Turns a failed data check into an input error against the file that it concerns. */
public final class CheckedData {
    /** A reference whose conductivity differs from the frame's by more than this factor is in other units. */
    private static final double MOST_RATIO = 5;

    private final Settings settings;

    public CheckedData(Settings settings) {
        this.settings = settings;
    }

    /** Throws unless the recording is fit to be imaged. */
    public void require(DataCheck check) {
        heed(check, "voltages");
    }

    /** Throws as {@link #require} does, and adds the check of the case's reference if it names one. */
    public DataCheck withReference(Recording recording, DataCheck check) {
        require(check);
        try {
            return ReferenceSettings.read(settings, recording)
                    .map(values -> check.withReference(checkOf(recording, values)))
                    .orElse(check);
        } catch (IllegalArgumentException e) {
            throw againstVoltages(e);
        }
    }

    /** As {@link #require} for the calibrated methods, which limit the protocol's size. Returns any reference. */
    public Optional<double[]> requireForCalibration(Recording recording, DataCheck check) {
        return requireComplexReference(recording, check).map(Phasors::real);
    }

    /** The same with both parts of the reference. */
    Optional<Phasors> requireComplexReference(Recording recording, DataCheck check) {
        require(check);
        try {
            Optional<Phasors> reference = reference(recording, check);
            Imaging.requireFeasible(recording.protocol());
            return reference;
        } catch (IllegalArgumentException e) {
            throw againstVoltages(e);
        }
    }

    private InputException againstVoltages(IllegalArgumentException e) {
        return new InputException(settings.table("data").get("voltages").path(), String.valueOf(e.getMessage()));
    }

    private static DataCheck checkOf(Recording recording, double[] frame) {
        return DataCheck.of(new Recording(
                recording.body(), recording.protocol(), List.of(frame), recording.dead(), recording.reference()));
    }

    private Optional<Phasors> reference(Recording recording, DataCheck check) {
        Settings data = settings.table("data");
        Optional<Phasors> reference = ReferenceSettings.readParts(settings, recording);
        reference.ifPresent(values -> {
            String key = data.get("reference").isGiven() ? "reference" : "voltages";
            DataCheck own = check.reference().orElseGet(() -> checkOf(recording, values.real()));
            heed(own, key);
            double ratio = own.fit().orElseThrow().conductivity()
                    / check.fit().orElseThrow().conductivity();
            if (ratio > MOST_RATIO || ratio < 1 / MOST_RATIO) {
                throw new InputException(
                        data.get(key).path(),
                        "the reference's readings are " + Numbers.rounded(1 / ratio, 3)
                                + " times the frame's; expected the same units, currents and background");
            }
        });
        return reference;
    }

    /** Reports a failed check against the file under a key, unless the case says to go on and a uniform body fits. */
    private void heed(DataCheck check, String key) {
        Settings data = settings.table("data");
        boolean heeds = data.get("check").or(true).flag();
        if (check.objection().isPresent() && (heeds || check.fit().isEmpty())) {
            throw new InputException(
                    data.get(key).path(),
                    check.objection().orElseThrow()
                            + (isTrigonometric()
                                    ? "; if your trigonometric patterns have another phase or order, give them"
                                            + " as a table in data.currents"
                                    : "")
                            + (check.fit().isEmpty() ? "" : "; data.check = false goes on regardless"));
        }
    }

    private boolean isTrigonometric() {
        Setting drive = settings.table("protocol").get("drive");
        return drive.isText() && drive.text().equalsIgnoreCase("trigonometric");
    }
}
