package lehr.eit.format.internal.devices;

import java.nio.file.Path;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.files.Setting;

/** Opens a belt's recording. Its content tells its format, since devices share extensions and users rename files. */
public final class RecordingFiles {
    private RecordingFiles() {}

    /** The recording in a file. The setting may name the variable of a MATLAB file. */
    public static BeltRecording open(Path file, Setting variable) {
        RecordingBytes bytes = new RecordingBytes(file);
        return GoeFile.readDraeger(bytes)
                .or(() -> GoeFile.read(bytes))
                .or(() -> SheffieldFile.read(bytes))
                .orElseThrow(() -> bytes.error("this is no recording of a known device"));
    }
}
