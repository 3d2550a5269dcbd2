package lehr.aircraft.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.catalogue.Catalogue;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Json;

/** design.toml: a value for each of the 23 parameters. */
public final class DesignFile {
    private static final int FORMAT = 1;

    private DesignFile() {}

    /** The file's text. */
    public static String text(Design design) {
        StringBuilder text =
                new StringBuilder("# Metres, square metres and degrees.\nformat = " + FORMAT + "\n\n[parameters]\n");
        design.byKey()
                .forEach((key, value) -> text.append(key)
                        .append(" = ")
                        .append(
                                value instanceof Double number
                                        ? BigDecimal.valueOf(number).toPlainString()
                                        : Json.quoted(value.toString()))
                        .append('\n'));
        return text.toString();
    }

    /** The parameters stand in a table of that name, as in a case file, or at the top. */
    static Design read(Settings root, Catalogue catalogue) {
        if (root.get("missions").isGiven()) {
            throw root.get("missions").error("this design is for a case with missions, and the case has none");
        }
        boolean nested = root.get("parameters").isGiven();
        root.allow(Stream.concat(Stream.of("format", "title"), nested ? Stream.of("parameters") : Arrays.stream(keys()))
                .toArray(String[]::new));
        if (root.get("format").or(FORMAT).integer(1, Integer.MAX_VALUE) > FORMAT) {
            throw root.get("format").error("written by a later version of Lehr; this one reads format " + FORMAT);
        }
        Settings table = nested ? root.table("parameters").allow(keys()) : root;
        return new Design(
                parameter -> setting(table, parameter)
                        .between(parameter.widestBounds()[0], parameter.widestBounds()[1]),
                new Parts(
                        Catalogue.named(table.get("wing_airfoil"), catalogue.airfoils),
                        Catalogue.named(table.get("tail_airfoil"), catalogue.airfoils),
                        Catalogue.named(table.get("engine"), catalogue.engines),
                        Catalogue.named(table.get("spar"), catalogue.tubes)));
    }

    static String[] keys() {
        Stream<String> numbers =
                Parameter.ALL.stream().flatMap(parameter -> Stream.of(parameter.key(), parameter.symbol()));
        return Stream.concat(numbers, Parts.KEYS.stream())
                .filter(key -> !key.isEmpty())
                .toArray(String[]::new);
    }

    /** A parameter under its key or under the paper's symbol. */
    static Setting setting(Settings table, Parameter parameter) {
        Setting byKey = table.get(parameter.key());
        if (parameter.symbol().isEmpty() || !table.get(parameter.symbol()).isGiven()) {
            return byKey;
        }
        if (byKey.isGiven()) {
            throw byKey.error("given twice, here and as " + parameter.symbol());
        }
        return table.get(parameter.symbol());
    }
}
