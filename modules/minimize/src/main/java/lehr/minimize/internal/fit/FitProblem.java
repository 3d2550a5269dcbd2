package lehr.minimize.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;
import lehr.files.internal.formula.Formula;
import lehr.files.internal.formula.Names;

/** A formula, the table that it is fitted to, and its parameters: the names in it that are no columns. */
public final class FitProblem {
    private static final int MOST_PARAMETERS = 50;

    /** The rows that are evaluated together, within the processor's cache. */
    private static final int BLOCK = 128;

    private static final Pattern EQUATION = Pattern.compile("(?s)([^=<>]*+)=(?!=)(.*)");
    private static final Pattern PERIODIC = Pattern.compile("(?i)\\b(sin|cos)\\b");
    private static final Pattern FIRST_NAME = Pattern.compile("(" + Names.FORM + ")\\s*+([(\\[/].*|[^\\s]{0,6})?");

    /** The formula's left side, and the one column on its right, if it has just one. */
    public final String response;

    public final Optional<String> predictor;
    final List<String> parameters;

    /** For each parameter; NaN where none is given. */
    final double[] start;

    final double[] lower;
    final double[] upper;
    final double[] observed;

    /** Each row's standard deviation; all 1 unless {@link #weighted}. */
    final double[] deviations;

    final boolean weighted;

    /** Whether the model has a sine or a cosine. */
    final boolean periodic;

    private final Formula model;

    /** The columns and parameters that the model names. */
    private final int[] named;

    /** Each row's columns. */
    private final double[][] rows;

    private final List<String> columns;

    public FitProblem(Settings root) {
        root.allow("title", "seed", "threads", "data", "formula", "sigma", "start", "lower", "upper");
        NumberTable table = NumberTable.read(root.get("data").path());
        Setting formula = root.get("formula");
        Matcher sides = EQUATION.matcher(formula.text());
        if (!sides.matches()) {
            throw formula.error("expected a column, an equals sign and a model, as in \"y = a * exp(-b * x)\"");
        }
        response = sides.group(1).strip();
        columns = columns(table, parsed(formula, () -> Formula.freeNames(formula.text())));
        parameters = parsed(formula, () -> Formula.freeNames(sides.group(2))).stream()
                .filter(name -> !columns.contains(name))
                .toList();
        checkNames(formula, sides.group(2));
        Names names = Names.declared(
                Stream.concat(columns.stream(), parameters.stream()).toList());
        // Spaces in place of the left side keep the columns in a message true.
        model = parsed(formula, () -> Formula.parse(" ".repeat(sides.start(2)) + sides.group(2), names));
        named = model.variables().toArray();
        periodic = PERIODIC.matcher(sides.group(2)).find();
        Formula left = parsed(formula, () -> Formula.parse(sides.group(1), Names.declared(columns)));
        Setting sigma = root.get("sigma");
        weighted = sigma.isGiven();
        Formula deviation =
                parsed(sigma, () -> Formula.parse(weighted ? sigma.labels().get(0) : "1", Names.declared(columns)));
        int[] predictors = model.variables().filter(i -> i < columns.size()).toArray();
        predictor = predictors.length == 1 ? Optional.of(columns.get(predictors[0])) : Optional.empty();
        rows = usableRows(
                table,
                IntStream.concat(Arrays.stream(predictors), IntStream.concat(left.variables(), deviation.variables()))
                        .toArray(),
                left,
                deviation);
        observed = Arrays.stream(rows).mapToDouble(left::evaluate).toArray();
        deviations = Arrays.stream(rows).mapToDouble(deviation::evaluate).toArray();
        start = values(root.get("start"), Double.NaN);
        lower = values(root.get("lower"), Double.NEGATIVE_INFINITY);
        upper = values(root.get("upper"), Double.POSITIVE_INFINITY);
        for (int j = 0; j < start.length; j++) {
            if (lower[j] >= upper[j] || start[j] < lower[j] || start[j] > upper[j]) {
                throw new InputException(
                        "expected lower < upper for " + parameters.get(j) + ", and its start between them");
            }
        }
    }

    /**
     * Each column's name. "Time (s)" is Time, and "flow rate" is flow_rate. The formula's spelling is taken where it
     * differs only in letter case, and the formula has no name that fits exactly.
     */
    private static List<String> columns(NumberTable table, List<String> used) {
        int width = table.width();
        if (table.header().size() != width) {
            Notices.add(
                    table.file(),
                    "has no header, so its columns are named " + (width == 2 ? "x and y" : "x1, x2, ..."));
            return width == 2
                    ? List.of("x", "y")
                    : IntStream.rangeClosed(1, width).mapToObj(i -> "x" + i).toList();
        }
        if (names(table, used).noneMatch(name -> used.stream().anyMatch(name::equalsIgnoreCase))
                && table.header().stream().anyMatch(cell -> !Double.isNaN(Numbers.parse(cell)))) {
            throw new InputException(
                    table.file(),
                    table.rows().get(0).line() - 1,
                    "found " + InputException.quote(String.join(", ", table.header()))
                            + ", expected either headings or numbers");
        }
        List<String> names = names(table, used).toList();
        return names.stream()
                .map(name -> {
                    if (used.contains(name) && Collections.frequency(names, name) > 1) {
                        throw new InputException(table.file(), "two columns are named " + InputException.quote(name));
                    }
                    List<String> alike = used.stream()
                            .filter(word -> word.equalsIgnoreCase(name) && !names.contains(word))
                            .toList();
                    if (used.contains(name) || alike.size() != 1) {
                        return name;
                    }
                    Notices.add(alike.get(0) + " is read as the column " + name
                            + "; a parameter needs a name that differs by more than case");
                    return alike.get(0);
                })
                .toList();
    }

    private static Stream<String> names(NumberTable table, List<String> used) {
        return table.header().stream().map(heading -> name(heading, used));
    }

    private static String name(String heading, List<String> used) {
        String whole = heading.replaceFirst("\\s*[(\\[].*", "").strip().replaceAll("[^\\p{L}\\d_]+", "_");
        Matcher first = FIRST_NAME.matcher(heading.strip());
        boolean shortened = first.matches()
                && used.stream().noneMatch(whole::equalsIgnoreCase)
                && used.stream().anyMatch(first.group(1)::equalsIgnoreCase);
        return shortened ? first.group(1) : whole;
    }

    private void checkNames(Setting formula, String right) {
        String known = "; the columns are " + String.join(", ", columns);
        for (String name : Formula.freeNames(response)) {
            if (!columns.contains(name)) {
                throw formula.error("no column is named " + InputException.quote(name) + known);
            }
        }
        if (Formula.freeNames(right).stream().noneMatch(columns::contains) && parameters.size() > 1) {
            throw formula.error("the model names no column" + known);
        }
        if (parameters.isEmpty() || parameters.size() > MOST_PARAMETERS) {
            throw formula.error("found " + parameters.size() + " parameters, expected 1 to " + MOST_PARAMETERS + known);
        }
        boolean lettered = parameters.containsAll(List.of("c", "d")) || parameters.containsAll(List.of("d", "f"));
        if (lettered
                && !columns.contains("e")
                && Pattern.compile("(?<![\\w.])e(?!\\w|\\s*(\\^|\\*\\*))")
                        .matcher(right)
                        .find()) {
            throw formula.error(
                    "e is the constant 2.718; give a parameter another name, or write exp(1) for the constant");
        }
    }

    private double[][] usableRows(NumberTable table, int[] used, Formula left, Formula deviation) {
        List<double[]> kept = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            double[] values =
                    IntStream.range(0, columns.size()).mapToDouble(row::get).toArray();
            if (Arrays.stream(used).anyMatch(i -> Double.isNaN(values[i]))) {
                continue;
            }
            if (!Double.isFinite(left.evaluate(values))) {
                throw new InputException(table.file(), row.line(), response + " has no value here");
            }
            if (!(deviation.evaluate(values) > 0)) {
                throw new InputException(
                        table.file(),
                        row.line(),
                        "found a sigma of " + Numbers.brief(deviation.evaluate(values)) + ", expected one above 0");
            }
            kept.add(values);
        }
        if (kept.size() < table.rows().size()) {
            Notices.add(
                    table.file(),
                    (table.rows().size() - kept.size()) + " of " + table.rows().size()
                            + " rows are left out, since a cell is empty");
        }
        if (kept.size() <= parameters.size()) {
            throw new InputException(
                    table.file(),
                    "found " + kept.size() + " usable rows, expected more than the " + parameters.size()
                            + " parameters");
        }
        return kept.toArray(double[][]::new);
    }

    /** From texts such as "a=1". */
    private double[] values(Setting given, double otherwise) {
        double[] values = parameters.stream().mapToDouble(name -> otherwise).toArray();
        for (String text : given.or(List.of()).texts()) {
            String name = text.replaceFirst("(?s)=.*", "").strip();
            double value = Numbers.parse(text.substring(text.indexOf('=') + 1).strip());
            if (!parameters.contains(name)) {
                throw given.error("no parameter is named " + InputException.quote(name) + "; "
                        + Spelling.suggestion(name, parameters));
            }
            if (Double.isNaN(value)) {
                throw given.error("found " + InputException.quote(text) + ", expected a finite number for " + name);
            }
            values[parameters.indexOf(name)] = value;
        }
        return values;
    }

    /** The model in every so many rows. */
    double[] predicted(double[] values, int stride) {
        double[] predicted = new double[(rows.length + stride - 1) / stride];
        for (int from = 0; from < predicted.length; from += BLOCK) {
            int count = Math.min(BLOCK, predicted.length - from);
            double[][] variables = new double[columns.size() + values.length][];
            for (int j : named) {
                variables[j] = new double[count];
                for (int i = 0; i < count; i++) {
                    variables[j][i] = j < columns.size() ? rows[(from + i) * stride][j] : values[j - columns.size()];
                }
            }
            System.arraycopy(model.evaluateAll(variables, count), 0, predicted, from, count);
        }
        return predicted;
    }

    /** The model at a value of the only predictor. */
    double predicted(double[] values, double at) {
        double[] row = new double[columns.size() + values.length];
        row[columns.indexOf(predictor.orElseThrow())] = at;
        System.arraycopy(values, 0, row, columns.size(), values.length);
        return model.evaluate(row);
    }

    /** Each predictor's values. */
    List<double[]> predictors() {
        return model.variables()
                .filter(i -> i < columns.size())
                .mapToObj(i -> Arrays.stream(rows).mapToDouble(row -> row[i]).toArray())
                .toList();
    }

    private static <T> T parsed(Setting setting, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw setting.error(String.valueOf(e.getMessage()));
        }
    }
}
