package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.List;
import lehr.eit.forward.Protocol;

/** Readings in a text table. It takes any file, so that one of no known kind gets its message from here. */
record TextVoltages(DataFiles files) implements VoltageFormat {
    @Override
    public boolean recognises(Path file) {
        return true;
    }

    @Override
    public List<double[]> frames(Path file, Protocol protocol) {
        VoltageText.Read text = VoltageText.read(file, protocol);
        return VoltageFormat.scale(text.frames(), files.unitBeside(text.table(), "voltage_unit", "V"));
    }
}
