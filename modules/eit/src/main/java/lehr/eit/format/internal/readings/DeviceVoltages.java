package lehr.eit.format.internal.readings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.format.internal.devices.ComplexRecording;
import lehr.eit.format.internal.devices.RecordingFiles;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.internal.Notices;

/** Readings in a device's own file, picked by their electrodes for the case's protocol. */
record DeviceVoltages(DataFiles files) implements VoltageFormat {
    /** Where a reading of the protocol stands in the device's frame, or -1, and the factor to it. */
    private record Pick(int place, double factor) {}

    @Override
    public Optional<Voltages> frames(Path file, Protocol protocol) {
        // A pipe can be read only once, which is left to the tables.
        Path located = Inputs.current().locate(file);
        boolean pipe = Files.exists(located) && !Files.isRegularFile(located) && !Files.isDirectory(located);
        return pipe
                ? Optional.empty()
                : RecordingFiles.ofDevice(file).map(recording -> frames(file, recording, protocol));
    }

    private Voltages frames(Path file, ComplexRecording recording, Protocol protocol) {
        if (recording.electrodes() != protocol.currents().electrodes()) {
            throw new InputException(
                    file,
                    "found a " + recording.device() + " recording of " + recording.electrodes()
                            + " electrodes, expected the case's "
                            + protocol.currents().electrodes());
        }
        if (recording.frames() > Frames.MOST) {
            throw new InputException(
                    file,
                    "found " + recording.frames() + " frames; the limit is " + Frames.MOST
                            + " frames, so run lehr eit convert and split its table");
        }
        List<Pick> picks = picks(file, recording, protocol);
        recording.warnings().forEach(warning -> Notices.add(file, warning));
        Voltages frames = new Voltages(new ArrayList<>(), new ArrayList<>());
        int parts = recording.isComplex() ? 2 : 1;
        recording.forEachWithAllParts(frame -> IntStream.range(0, parts)
                .forEach(part -> (part == 0 ? frames.real() : frames.imaginary())
                        .add(picks.stream()
                                .mapToDouble(pick -> pick.place() < 0
                                        ? Double.NaN
                                        : pick.factor() * frame[parts * pick.place() + part])
                                .toArray())));
        return frames.scale(files.unit("voltage_unit", "V", "V"));
    }

    private static List<Pick> picks(Path file, BeltRecording recording, Protocol protocol) {
        Map<Quadrupole, Pick> held = new HashMap<>();
        for (int i = 0; i < recording.readings().size(); i++) {
            Quadrupole r = recording.readings().get(i);
            held.put(r, new Pick(i, 1));
            held.put(new Quadrupole(r.sink(), r.source(), r.plus(), r.minus()), new Pick(i, -1));
            held.put(new Quadrupole(r.source(), r.sink(), r.minus(), r.plus()), new Pick(i, -1));
            held.put(new Quadrupole(r.sink(), r.source(), r.minus(), r.plus()), new Pick(i, 1));
        }
        List<Pick> picks = new ArrayList<>();
        for (int pattern = 0; pattern < protocol.currents().patterns(); pattern++) {
            double[] drive = protocol.currents().row(pattern);
            for (int channel : protocol.listed(pattern)) {
                double[] weights = protocol.channels().row(channel);
                Quadrupole wanted =
                        new Quadrupole(only(drive, 1), only(drive, -1), only(weights, 1), only(weights, -1));
                Pick pick = held.get(wanted);
                if (pick == null && !readsDrivenElectrode(wanted)) {
                    throw new InputException(
                            file,
                            "the " + recording.device() + " recording has readings such as "
                                    + recording.readings().get(0).heading() + ", but none for pattern " + (pattern + 1)
                                    + " and channel " + (channel + 1) + " of the case; state the device's protocol");
                }
                picks.add(
                        pick == null
                                ? new Pick(-1, 1)
                                : new Pick(pick.place(), pick.factor() * weights[wanted.plus()]));
            }
        }
        return picks;
    }

    /** No device gives such a reading of two pairs, so it is missing and no fault of the case. */
    private static boolean readsDrivenElectrode(Quadrupole r) {
        int[] electrodes = {r.source(), r.sink(), r.plus(), r.minus()};
        return Arrays.stream(electrodes).allMatch(electrode -> electrode >= 0)
                && Arrays.stream(electrodes).distinct().count() < electrodes.length;
    }

    /** The one electrode whose weight has this sign, or -1. */
    private static int only(double[] weights, int sign) {
        int[] found = IntStream.range(0, weights.length)
                .filter(i -> sign * weights[i] > 0)
                .toArray();
        return found.length == 1 ? found[0] : -1;
    }
}
