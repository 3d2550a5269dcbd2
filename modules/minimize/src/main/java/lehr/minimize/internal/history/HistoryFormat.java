package lehr.minimize.internal.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Numbers;
import lehr.files.Spelling;
import lehr.files.internal.Csv;
import lehr.files.internal.NamedColumns;
import lehr.files.internal.Notices;
import lehr.minimize.internal.PointValues;

/**
 * The columns of history.csv.
 *
 * @param space the variables
 * @param outputs the heading of each number that the program prints; the first is "cost"
 */
public record HistoryFormat(Space space, List<String> outputs) {
    private static final String NUMBER = "evaluation";
    private static final String STATUS = "status";
    private static final int LIMIT_MEGABYTES = 256;

    /** For a program that prints so many objectives, inequalities and equalities. */
    public static HistoryFormat of(Space space, int objectives, int inequalities, int equalities) {
        List<String> outputs = new ArrayList<>(List.of("cost"));
        IntStream.rangeClosed(2, objectives).forEach(i -> outputs.add("cost_" + i));
        IntStream.rangeClosed(1, inequalities).forEach(i -> outputs.add("constraint_" + i));
        IntStream.rangeClosed(1, equalities).forEach(i -> outputs.add("equality_" + i));
        return new HistoryFormat(space, outputs);
    }

    /** A variable's heading is its name, unless another column has that. */
    public List<String> variableHeadings() {
        return space.variables().stream()
                .map(Variable::name)
                .map(name -> outputs.contains(name) || name.equals(NUMBER) || name.equals(STATUS)
                        ? name + " (variable)"
                        : name)
                .toList();
    }

    String header() {
        List<Object> cells = new ArrayList<>(List.of(NUMBER));
        cells.addAll(variableHeadings());
        cells.addAll(List.of(outputs.get(0), STATUS));
        cells.addAll(outputs.subList(1, outputs.size()));
        return Csv.line(cells);
    }

    String line(Evaluation row) {
        List<Object> cells = new ArrayList<>(List.of(row.number()));
        cells.addAll(PointValues.cells(row.point()));
        double[] numbers = row.answer().numbers();
        cells.addAll(List.of(numbers[0], row.answer().status().key()));
        Arrays.stream(numbers).skip(1).forEach(cells::add);
        return Csv.line(cells);
    }

    /** The rows of a user's file, each numbered 0. Those outside the bounds are left out, with a notice. */
    public List<Evaluation> readEarlier(Path file) {
        List<Evaluation> rows = read(
                        file, InputFiles.text(file, LIMIT_MEGABYTES).lines().toList())
                .stream()
                .map(row -> new Evaluation(0, row.point(), row.answer()))
                .toList();
        if (rows.stream().noneMatch(row -> row.answer().isOk())) {
            throw new InputException(file, "found no row within the bounds that has a cost");
        }
        return rows;
    }

    List<Evaluation> read(Path file, List<String> lines) {
        List<String> required =
                Stream.concat(variableHeadings().stream(), outputs.stream()).toList();
        List<NamedColumns.Row> rows = NamedColumns.read(file, lines, required, List.of(NUMBER, STATUS));
        List<Evaluation> found = new ArrayList<>();
        for (NamedColumns.Row row : rows) {
            try {
                Answer answer = answer(row.cells()
                        .subList(space.variables().size(), row.cells().size()));
                long number = (long) Numbers.parse(row.cells().get(required.size()));
                point(row.cells()).ifPresent(point -> found.add(new Evaluation(number, point, answer)));
            } catch (IllegalArgumentException e) {
                throw new InputException(file, row.line(), String.valueOf(e.getMessage()));
            }
        }
        if (found.size() < rows.size()) {
            Notices.add(
                    file,
                    (rows.size() - found.size()) + " of " + rows.size()
                            + " rows are left out, since they lie outside the bounds or choices");
        }
        return found;
    }

    private Answer answer(List<String> cells) {
        String word = Spelling.normal(cells.get(outputs.size() + 1));
        Answer.Status status = Arrays.stream(Answer.Status.values())
                .filter(one -> one.key().equals(word.isEmpty() ? "ok" : word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("found the status " + InputException.quote(word)
                        + ", expected ok, nan, crashed, timeout or no-number"));
        return status == Answer.Status.OK
                ? Answer.of(cells.stream()
                        .limit(outputs.size())
                        .mapToDouble(
                                cell -> cell.isEmpty() || PrintedNumbers.isNoValue(cell) ? Double.NaN : number(cell))
                        .toArray())
                : Answer.failed(outputs.size(), status, "failed before the run was resumed (" + status.key() + ")");
    }

    private Optional<Point> point(List<String> cells) {
        double[] values = IntStream.range(0, space.variables().size())
                .boxed()
                .flatMapToDouble(i -> values(space.variables().get(i), cells.get(i)))
                .toArray();
        try {
            return Optional.of(space.point(values));
        } catch (IllegalArgumentException outside) {
            return Optional.empty();
        }
    }

    private static DoubleStream values(Variable variable, String cell) {
        if (variable instanceof Variable.Categorical categorical) {
            List<String> choices = categorical.choices();
            // A spreadsheet may have dropped the apostrophe before a sign, or changed a decimal mark.
            return DoubleStream.of(
                    choices.contains(cell)
                            ? choices.indexOf(cell)
                            : IntStream.range(0, choices.size())
                                    .filter(i -> cell.equals("'" + choices.get(i))
                                            || Numbers.parse(cell) == Numbers.parse(choices.get(i)))
                                    .findFirst()
                                    .orElse(-1));
        }
        return variable instanceof Variable.Permutation
                ? Arrays.stream(cell.split(" +")).mapToDouble(HistoryFormat::number)
                : DoubleStream.of(number(cell));
    }

    private static double number(String cell) {
        double value = Numbers.parse(cell);
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("found " + InputException.quote(cell) + ", expected a number");
        }
        return value;
    }
}
