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
    public Optional<Voltages> frames(Path file, Protocol protocol) {
        if (!MatFile.isNamedSo(file)) {
            return Optional.empty();
        }
        List<List<double[]>> parts = files.mat(file).requireParts(variable, usual.toArray(String[]::new)).stream()
                .map(new Frames(file, protocol)::of)
                .toList();
        Voltages frames =
                parts.size() == 1 ? Voltages.ofReal(parts.get(0)) : Voltages.ofParts(file, parts.get(0), parts.get(1));
        return Optional.of(frames.scale(files.unit("voltage_unit", "V", "V")));
    }
}
