package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.format.internal.readings.DataFiles;
import lehr.eit.format.internal.readings.PatternTables;
import lehr.eit.forward.Drives;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;

/** The drive and measurement patterns: from the [protocol] table, or from the files that [data] names. */
public final class ProtocolSettings {
    public static final List<String> KEYS = List.of(
            "convention",
            "drive",
            "skip",
            "amplitude",
            "zero_electrode",
            "patterns",
            "measure",
            "measure_skip",
            "driven_electrodes",
            "driven_neighbours",
            "order",
            "sign",
            "dead_electrodes");

    /** The names of the KTC2023 and KIT4 archives, whose currents are in mA. */
    private static final String[] CURRENT_NAMES = {"Inj", "Injref", "CurrentPattern"};

    private static final String[] CHANNEL_NAMES = {"Mpat", "MeasPattern"};

    private final Settings data;
    private final Settings protocol;
    private final DataFiles files;
    private final int electrodes;

    ProtocolSettings(Settings root, DataFiles files, int electrodes) {
        data = root.table("data");
        protocol = root.table("protocol");
        this.files = files;
        this.electrodes = electrodes;
    }

    /** Whether a MATLAB file holds currents of its own that are not in proportion to these. */
    boolean hasOtherCurrents(Path file, PatternTable currents) {
        return MatFile.isNamedSo(file)
                && files.mat(file)
                        .find(Settings.empty().get("none"), CURRENT_NAMES)
                        .map(own -> byElectrode(file, own))
                        .filter(own -> own.patterns() != currents.patterns()
                                || Vectors.rms(Vectors.plus(
                                                own.toArray(), -own.rms() / currents.rms(), currents.toArray()))
                                        > 0.05 * own.rms())
                        .isPresent();
    }

    Protocol protocol() {
        // Both packages read the next electrode less this one, or drive the other way, which comes to the same.
        boolean theirs = !protocol.get("convention")
                .or("lehr")
                .word(List.of("lehr", "eidors", "pyeit"))
                .equals("lehr");
        PatternTable currents = currents(theirs);
        Setting sign = protocol.get("sign").or(theirs ? -1 : 1);
        if (Math.abs(sign.number()) != 1) {
            throw sign.error("found " + Numbers.brief(sign.number()) + ", expected 1 or -1");
        }
        Optional<PatternTable> given =
                protocol.get("measure").isGiven() && !data.get("channels").isGiven()
                        ? Optional.empty()
                        : channelMatrix();
        PatternTable channels =
                given.map(matrix -> matrix.scaled(sign.number())).orElseGet(() -> namedChannels(theirs, sign.number()));
        Setting order = protocol.get("order").or("fixed");
        Setting near = protocol.get("driven_neighbours");
        int neighbours = near.isGiven() ? near.integer(0, electrodes / 2) : 0;
        Protocol.Driven driven = protocol.get("driven_electrodes")
                .choice(theirs || neighbours > 0 ? Protocol.Driven.OMITTED : Protocol.Driven.INCLUDED);
        if (neighbours > 0 && driven == Protocol.Driven.INCLUDED) {
            throw near.error("applies only with driven_electrodes = \"omitted\" or \"ignored\"");
        }
        Protocol read = new Protocol(
                currents,
                channels,
                driven,
                order.word(List.of("fixed", "rotating")).equals("rotating"),
                neighbours);
        if (read.rotating() && channels.patterns() != electrodes) {
            throw order.error("rotating needs one channel for each electrode");
        }
        if (read.count() == 0) {
            throw (neighbours > 0 ? near : protocol.get("driven_electrodes"))
                    .error("every channel touches a driven electrode, so none is left");
        }
        return read;
    }

    private PatternTable namedChannels(boolean theirs, double sign) {
        Setting skip = protocol.get("measure_skip");
        if (protocol.get("measure")
                .or(theirs || skip.isGiven() ? "differential" : "single-ended")
                .word(List.of("single-ended", "differential"))
                .equals("differential")) {
            return Protocol.differentialChannels(electrodes, skip.or(0).integer(0, electrodes - 2), sign);
        }
        return Protocol.singleChannels(electrodes, sign);
    }

    private PatternTable currents(boolean theirs) {
        Setting named = data.get("currents");
        Setting drive = protocol.get("drive");
        if (named.isGiven() && drive.isGiven() && !named.isFlag()) {
            throw drive.error("cannot stand beside data.currents; expected one or the other");
        }
        Optional<Path> file =
                named.isGiven() ? Optional.of(named.path()) : drive.isGiven() ? Optional.empty() : besideVoltages();
        if (file.isPresent() && !MatFile.isNamedSo(file.get())) {
            NumberTable table = NumberTable.read(file.get());
            return PatternTables.currents(table, electrodes).scaled(files.unitBeside(table, "current_unit", "A"));
        }
        Setting variable = data.get("currents_variable");
        Optional<MatFile.Values> values = file.map(files::mat)
                .flatMap(mat -> named.isGiven()
                        ? Optional.of(mat.require(variable, CURRENT_NAMES))
                        : mat.find(variable, CURRENT_NAMES));
        if (values.isPresent()) {
            double scale = files.unit(
                    "current_unit",
                    "A",
                    List.of(CURRENT_NAMES).contains(values.get().name()) ? "mA" : "A");
            return PatternTables.balanced(
                    file.orElseThrow(),
                    byElectrode(file.orElseThrow(), values.get()).scaled(scale));
        }
        if (!drive.isGiven() && !theirs) {
            throw named.error("missing; name the file here or with --currents, or give protocol.drive");
        }
        return namedDrive(drive.or("adjacent"));
    }

    private PatternTable namedDrive(Setting drive) {
        String name = drive.word(List.of("adjacent", "skip", "opposite", "trigonometric"));
        if (!name.equals("skip") && protocol.get("skip").isGiven()) {
            throw protocol.get("skip").error("applies only with drive = \"skip\"");
        }
        Setting zero = protocol.get("zero_electrode");
        if (!name.equals("trigonometric") && zero.isGiven()) {
            throw zero.error("applies only with drive = \"trigonometric\"");
        }
        if (name.equals("opposite") && electrodes % 2 != 0) {
            throw drive.error("needs an even number of electrodes, and the mesh has " + electrodes);
        }
        double amperes = protocol.get("amplitude").positive() * files.unit("current_unit", "A", "A");
        PatternTable all = switch (name) {
            case "adjacent" -> Drives.skipping(electrodes, 0, amperes);
            case "opposite" -> Drives.skipping(electrodes, electrodes / 2 - 1, amperes);
            case "skip" -> Drives.skipping(electrodes, protocol.get("skip").integer(0, electrodes - 2), amperes);
            default -> Drives.trigonometric(electrodes, amperes, zero.isGiven() ? zero.integer(1, electrodes) - 1 : 0);
        };
        return new PatternTable(
                electrodes,
                Arrays.copyOf(
                        all.toArray(),
                        electrodes * protocol.get("patterns").or(all.patterns()).integer(1, all.patterns())));
    }

    private Optional<PatternTable> channelMatrix() {
        Setting named = data.get("channels");
        Setting variable = data.get("channels_variable");
        return (named.isGiven() ? Optional.of(named.path()) : besideVoltages()).flatMap(file -> {
            if (!MatFile.isNamedSo(file)) {
                return Optional.of(PatternTables.channels(NumberTable.read(file), electrodes));
            }
            return (named.isGiven()
                            ? Optional.of(files.mat(file).require(variable, CHANNEL_NAMES))
                            : files.mat(file).find(variable, CHANNEL_NAMES))
                    .map(values -> PatternTables.balancedChannels(file, byElectrode(file, values)));
        });
    }

    /** One column for each pattern or channel, as both archives have it; or else one row. */
    private PatternTable byElectrode(Path file, MatFile.Values variable) {
        List<Integer> sizes = variable.dimensions();
        double[] values = variable.values().array();
        if (sizes.size() > 2
                || !sizes.contains(electrodes)
                || values.length == 0
                || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InputException(
                    file,
                    variable.name() + " is " + variable.shape()
                            + "; expected finite numbers, in a row for each of the mesh's " + electrodes
                            + " electrodes");
        }
        return new PatternTable(
                electrodes,
                sizes.get(0) == electrodes
                        ? values
                        : IntStream.range(0, values.length)
                                .mapToDouble(i -> values[i % electrodes * sizes.get(0) + i / electrodes])
                                .toArray());
    }

    /** The voltages' file, if it is of a kind that may hold the protocol too. */
    private Optional<Path> besideVoltages() {
        return data.get("voltages").isGiven()
                ? Optional.of(files.voltageFile()).filter(MatFile::isNamedSo)
                : Optional.empty();
    }

    /** The dead electrodes, from 0. */
    List<Integer> dead() {
        Setting setting = protocol.get("dead_electrodes").or(List.of());
        double[] numbers = setting.numbers();
        if (Arrays.stream(numbers)
                .anyMatch(number -> number < 1 || number > electrodes || number != Math.rint(number))) {
            throw setting.error("expected electrodes' numbers, from 1 to " + electrodes);
        }
        return Arrays.stream(numbers).mapToObj(number -> (int) number - 1).toList();
    }
}
