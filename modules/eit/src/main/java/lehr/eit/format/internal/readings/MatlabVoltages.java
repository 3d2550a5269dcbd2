package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.forward.Protocol;
import lehr.files.Setting;

/** Readings in a variable of a MATLAB file. */
record MatlabVoltages(DataFiles files, Setting variable, List<String> usual) implements VoltageFormat {
    @Override
    public Optional<List<double[]>> frames(Path file, Protocol protocol) {
        if (!MatFile.isNamedSo(file)) {
            return Optional.empty();
        }
        List<double[]> frames =
                new Frames(file, protocol).of(files.mat(file).require(variable, usual.toArray(String[]::new)));
        return Optional.of(VoltageFormat.scale(frames, files.unit("voltage_unit", "V", "V")));
    }
}
