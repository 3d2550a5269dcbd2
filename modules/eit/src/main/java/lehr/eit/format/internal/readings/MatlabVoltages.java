package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.List;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.forward.Protocol;
import lehr.files.Setting;

/** Readings in a variable of a MATLAB file. */
record MatlabVoltages(DataFiles files, Setting variable, List<String> usual) implements VoltageFormat {
    @Override
    public boolean recognises(Path file) {
        return MatFile.isNamedSo(file);
    }

    @Override
    public List<double[]> frames(Path file, Protocol protocol) {
        List<double[]> frames =
                new Frames(file, protocol).of(files.mat(file).require(variable, usual.toArray(String[]::new)));
        return VoltageFormat.scale(frames, files.unit("voltage_unit", "V", "V"));
    }
}
