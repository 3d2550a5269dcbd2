package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.Optional;
import lehr.eit.forward.Protocol;

/** Readings in a text table. It takes any file, so that one of no known kind gets its message from here. */
record TextVoltages(DataFiles files) implements VoltageFormat {
    @Override
    public Optional<Voltages> frames(Path file, Protocol protocol) {
        VoltageText.Read text = VoltageText.read(file, protocol);
        return Optional.of(text.frames().scale(files.unitBeside(text.table(), "voltage_unit", "V")));
    }
}
