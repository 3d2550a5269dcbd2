package lehr.eit.format.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.format.internal.readings.Frames;
import lehr.eit.format.internal.readings.Magnitudes;
import lehr.eit.format.internal.readings.PatternLayout;
import lehr.eit.format.internal.readings.PatternTables;
import lehr.eit.format.internal.readings.VoltageText;
import lehr.eit.forward.Body;
import lehr.eit.forward.Drives;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.inverse.Recording;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;

/** The [data] and [protocol] tables of a case file, and the files that they name. */
public final class DataSettings {
    public static final List<String> DATA_KEYS = List.of(
            "currents",
            "voltages",
            "channels",
            "currents_variable",
            "voltages_variable",
            "channels_variable",
            "current_unit",
            "voltage_unit",
            "frames",
            "reference",
            "reference_variable",
            "reference_frame",
            "reference_electrode",
            "check");
    public static final List<String> PROTOCOL_KEYS = List.of(
            "convention",
            "drive",
            "skip",
            "amplitude",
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

    static final String[] VOLTAGE_NAMES = {"Uel", "Uelref"};
    private static final String[] CHANNEL_NAMES = {"Mpat", "MeasPattern"};
    /** Nodes times frames, since every image is kept. */
    private static final long MOST_VALUES = 5_000_000;

    private final Settings data;
    private final Settings protocol;
    private final Body body;
    private final int electrodes;
    private final Map<Path, MatFile> opened = new HashMap<>();

    public DataSettings(Settings root, Body body) {
        data = root.table("data");
        protocol = root.table("protocol");
        this.body = body;
        electrodes = body.mesh().electrodeCount();
    }

    Path voltageFile() {
        Setting file = data.get("voltages");
        if (!file.isGiven()) {
            throw file.error("missing; name the file here or with --voltages");
        }
        return file.path();
    }

    public Recording recording() {
        Path file = voltageFile();
        Protocol read = protocol();
        List<double[]> all = frames(file, read, data.get("voltages_variable"), VOLTAGE_NAMES);
        Setting reference = data.get("reference_electrode").or("mean");
        if (reference.isText()) {
            reference.word(List.of("mean"));
        }
        Recording recording = new Recording(
                body,
                read,
                chosen(all),
                dead(),
                reference.isText() ? OptionalInt.empty() : OptionalInt.of(reference.integer(1, electrodes) - 1));
        for (int frame = 0; frame < recording.frames().size(); frame++) {
            try {
                if (!(recording.measurement(frame).values().rms() > 0)) {
                    throw new IllegalArgumentException("every reading is zero");
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(file, "frame " + (frame + 1) + ": " + e.getMessage());
            }
        }
        return recording;
    }

    /** Every frame of a file, in volts and with signs. */
    List<double[]> frames(Path file, Protocol read, Setting variable, String... usual) {
        List<double[]> all;
        double scale;
        if (MatFile.isNamedSo(file)) {
            all = new Frames(file, read).of(mat(file).require(variable, usual));
            scale = unit("voltage_unit", "V", "V");
        } else {
            VoltageText.Read text = VoltageText.read(file, read);
            all = text.frames();
            scale = unitBeside(text.table(), "voltage_unit", "V");
        }
        all.forEach(frame -> Arrays.setAll(frame, i -> scale * frame[i]));
        Magnitudes.restore(file, new Recording(body, read, all, dead(), OptionalInt.empty()));
        return all;
    }

    /** Whether a MATLAB file holds currents of its own that are not in proportion to these. */
    boolean hasOtherCurrents(Path file, PatternTable currents) {
        return MatFile.isNamedSo(file)
                && mat(file)
                        .find(Settings.empty().get("none"), CURRENT_NAMES)
                        .map(own -> byElectrode(file, own))
                        .filter(own -> own.patterns() != currents.patterns()
                                || Vectors.rms(Vectors.plus(
                                                own.toArray(), -own.rms() / currents.rms(), currents.toArray()))
                                        > 0.05 * own.rms())
                        .isPresent();
    }

    public Protocol protocol() {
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
            return PatternTables.currents(table, electrodes).scaled(unitBeside(table, "current_unit", "A"));
        }
        Setting variable = data.get("currents_variable");
        Optional<MatFile.Values> values = file.map(this::mat)
                .flatMap(mat -> named.isGiven()
                        ? Optional.of(mat.require(variable, CURRENT_NAMES))
                        : mat.find(variable, CURRENT_NAMES));
        if (values.isPresent()) {
            double scale = unit(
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
        if (name.equals("opposite") && electrodes % 2 != 0) {
            throw drive.error("needs an even number of electrodes, and the mesh has " + electrodes);
        }
        double amperes = protocol.get("amplitude").positive() * unit("current_unit", "A", "A");
        PatternTable all = switch (name) {
            case "adjacent" -> Drives.skipping(electrodes, 0, amperes);
            case "opposite" -> Drives.skipping(electrodes, electrodes / 2 - 1, amperes);
            case "skip" -> Drives.skipping(electrodes, protocol.get("skip").integer(0, electrodes - 2), amperes);
            default -> Drives.trigonometric(electrodes, amperes);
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
                            ? Optional.of(mat(file).require(variable, CHANNEL_NAMES))
                            : mat(file).find(variable, CHANNEL_NAMES))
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
                ? Optional.of(voltageFile()).filter(MatFile::isNamedSo)
                : Optional.empty();
    }

    private MatFile mat(Path file) {
        return opened.computeIfAbsent(file, MatFile::new);
    }

    /** The stated unit, unless the table's header has already scaled it. */
    private double unitBeside(NumberTable table, String key, String base) {
        double inHeader = PatternLayout.scale(table, base.charAt(0));
        if (inHeader != 1 && data.get(key).isGiven() && unit(key, base, base) != inHeader) {
            throw data.get(key).error("the header of " + table.file() + " names another unit");
        }
        return inHeader == 1 ? unit(key, base, base) : 1;
    }

    private double unit(String key, String base, String usual) {
        List<String> names = List.of(base, "m" + base, "u" + base);
        return new double[] {1, 1e-3, 1e-6}
                [names.indexOf(data.get(key).or(usual).word(names))];
    }

    private List<Integer> dead() {
        Setting setting = protocol.get("dead_electrodes").or(List.of());
        double[] numbers = setting.numbers();
        if (Arrays.stream(numbers)
                .anyMatch(number -> number < 1 || number > electrodes || number != Math.rint(number))) {
            throw setting.error("expected electrodes' numbers, from 1 to " + electrodes);
        }
        return Arrays.stream(numbers).mapToObj(number -> (int) number - 1).toList();
    }

    private List<double[]> chosen(List<double[]> all) {
        Setting setting = data.get("frames").or(List.of(1, all.size()));
        double[] range = setting.bounds();
        if (range[0] < 1 || range[1] > all.size() || range[0] % 1 + range[1] % 1 != 0) {
            throw setting.error("expected [first, last] or one frame, from 1 to the file's " + all.size());
        }
        if ((range[1] - range[0] + 1) * body.mesh().nodeCount() > MOST_VALUES) {
            throw setting.error(
                    "on this mesh a run may have " + MOST_VALUES / body.mesh().nodeCount() + " of the file's "
                            + all.size() + " frames; choose them as [first, last]");
        }
        return all.subList((int) range[0] - 1, (int) range[1]);
    }
}
