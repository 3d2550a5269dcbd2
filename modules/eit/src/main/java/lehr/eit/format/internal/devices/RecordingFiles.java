package lehr.eit.format.internal.devices;

import java.nio.file.Path;
import java.util.Optional;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.files.Setting;

/** Opens a belt's recording. Its content tells its format, since devices share extensions and users rename files. */
public final class RecordingFiles {
    private RecordingFiles() {}

    /** The recording in a file. The setting may name the variable of a MATLAB file. */
    public static BeltRecording open(Path file, Setting variable) {
        return openWithAllParts(file, variable);
    }

    /** The same, with any imaginary parts. */
    public static ComplexRecording openWithAllParts(Path file, Setting variable) {
        RecordingBytes bytes = new RecordingBytes(file);
        if (MatlabRecording.recognises(bytes)) {
            return MatlabRecording.read(file, variable);
        }
        if (variable.isGiven()) {
            throw variable.error(file + " is no MATLAB file, so it has no variables");
        }
        return ofDevice(bytes).orElseGet(() -> {
            if (!bytes.isText()) {
                throw bytes.error("this is no recording that Lehr knows, or too little of one; expected a file of a"
                        + " Goe-MF II, Sheffield Mark 1, Draeger or Swisstom device, a MATLAB file or a text table");
            }
            return TextRecording.read(bytes);
        });
    }

    /** The recording, if a device wrote the file. A variant that is not understood is an input error. */
    public static Optional<ComplexRecording> ofDevice(Path file) {
        return ofDevice(new RecordingBytes(file));
    }

    /** The formats with a signature come before those that only their numbers show. */
    private static Optional<ComplexRecording> ofDevice(RecordingBytes bytes) {
        Optional<ComplexRecording> draeger = GoeFile.readDraeger(bytes).or(() -> DraegerFile.read(bytes));
        if (draeger.isPresent() || bytes.isText()) {
            return draeger;
        }
        return SwisstomFile.read(bytes).or(() -> GoeFile.read(bytes)).or(() -> SheffieldFile.read(bytes));
    }
}
