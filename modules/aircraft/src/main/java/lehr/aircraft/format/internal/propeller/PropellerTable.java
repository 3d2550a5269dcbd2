package lehr.aircraft.format.internal.propeller;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.propulsion.PropellerSweep;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Numbers;

/**
 * What a propeller's files say. Sizes are in metres, and NaN where they do not say.
 *
 * @param sweeps by rising rpm; none if it was measured only at rest
 * @param atRest CT and CP at rest, with the rpm in place of the advance ratio
 */
public record PropellerTable(
        Propeller.Source source,
        double diameter,
        double pitch,
        List<PropellerSweep> sweeps,
        List<PropellerSweep.Sample> atRest) {
    static final double INCH = 0.0254;

    /** A size in inches, as in "12x6.5". */
    static final Pattern SIZE =
            Pattern.compile("(?<![\\d.,])(\\d{1,3}(?:[.,]\\d{1,3})?)[xX](\\d{1,3}(?:[.,]\\d{1,3})?)");

    private static final int LIMIT_MEGABYTES = 4;
    private static final int MOST_FILES = 100;

    /** One of APC's files, or any number of the UIUC database's for one propeller. */
    public static PropellerTable read(List<Path> files) {
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new IllegalArgumentException("found " + files.size() + " files, expected 1 to " + MOST_FILES);
        }
        UiucFiles measured = new UiucFiles();
        for (Path file : files) {
            String text = InputFiles.text(file, LIMIT_MEGABYTES);
            if (!ApcFile.BLOCK.matcher(text).find()) {
                measured.add(file, text);
            } else if (files.size() == 1) {
                return new ApcFile(file, text).table();
            } else {
                throw new InputException(
                        file, "is a computed table of APC's, which stands alone; give it or the others");
            }
        }
        return measured.table();
    }

    /** One row, if its coefficients are those of a propeller. */
    static PropellerSweep.Sample sample(Path file, int line, double first, double thrust, double power) {
        if (!(first >= 0 && Math.abs(thrust) < 0.6 && Math.abs(power) < 0.6)) {
            throw new InputException(
                    file,
                    line,
                    "found CT " + Numbers.brief(thrust) + " and CP " + Numbers.brief(power) + " at "
                            + Numbers.brief(first)
                            + ", expected coefficients within 0.6 at 0 or more; is a decimal mark missing?");
        }
        return new PropellerSweep.Sample(first, thrust, power);
    }

    /** By rising advance ratio, with the mean of any that repeat. */
    static List<PropellerSweep.Sample> ordered(List<PropellerSweep.Sample> samples) {
        return samples.stream()
                .collect(
                        Collectors.groupingBy(sample -> sample.advanceRatio() + 0.0, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(same -> new PropellerSweep.Sample(
                        same.getKey(),
                        same.getValue().stream()
                                .mapToDouble(PropellerSweep.Sample::thrust)
                                .average()
                                .orElseThrow(),
                        same.getValue().stream()
                                .mapToDouble(PropellerSweep.Sample::power)
                                .average()
                                .orElseThrow()))
                .toList();
    }

    /** Its sweeps. For one that was measured only at rest, those of an estimate, scaled to each measurement. */
    public List<PropellerSweep> sweeps(double pitchRatio) {
        if (!sweeps.isEmpty()) {
            return sweeps;
        }
        PropellerSweep shape = PropellerSweep.estimated(pitchRatio);
        return atRest.stream()
                .map(row -> shape.scaledTo(row.advanceRatio(), row.thrust(), row.power()))
                .toList();
    }
}
