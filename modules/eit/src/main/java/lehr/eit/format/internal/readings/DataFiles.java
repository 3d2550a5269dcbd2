package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;

/** The files that a case's [data] table names, and the units that it states for them. */
public final class DataFiles {
    private final Settings data;
    private final Map<Path, MatFile> opened = new HashMap<>();

    public DataFiles(Settings data) {
        this.data = data;
    }

    public Path voltageFile() {
        Setting file = data.get("voltages");
        if (!file.isGiven()) {
            throw file.error("missing; name the file here or with --voltages");
        }
        return file.path();
    }

    /** Each MATLAB file is read once. */
    public MatFile mat(Path file) {
        return opened.computeIfAbsent(file, MatFile::new);
    }

    /** The stated unit, unless the table's header has already scaled it. */
    public double unitBeside(NumberTable table, String key, String base) {
        double inHeader = PatternLayout.scale(table, base.charAt(0));
        if (inHeader != 1 && data.get(key).isGiven() && unit(key, base, base) != inHeader) {
            throw data.get(key).error("the header of " + table.file() + " names another unit");
        }
        return inHeader == 1 ? unit(key, base, base) : 1;
    }

    /** The stated unit in multiples of the base, such as V. */
    public double unit(String key, String base, String usual) {
        List<String> names = List.of(base, "m" + base, "u" + base);
        return new double[] {1, 1e-3, 1e-6}
                [names.indexOf(data.get(key).or(usual).word(names))];
    }
}
