package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lehr.eit.forward.Protocol;

/** Readings in a text table. It takes any file, so that one of no known kind gets its message from here. */
record TextVoltages(DataFiles files) implements VoltageFormat {
    @Override
    public Optional<List<double[]>> frames(Path file, Protocol protocol) {
        VoltageText.Read text = VoltageText.read(file, protocol);
        return Optional.of(VoltageFormat.scale(text.frames(), files.unitBeside(text.table(), "voltage_unit", "V")));
    }
}
