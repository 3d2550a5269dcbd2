package lehr.minimize.internal.program;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.PointValues;
import lehr.minimize.internal.history.Answer;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.PrintedNumbers;

/**
 * A caller that evaluates the points itself. It is sent a line "ask N" and N lines of values, and tells N lines of
 * numbers in the same order. In place of numbers it may tell "crashed" or "timeout", and a reason. A line "stop", or
 * the end of its answers, ends the run.
 *
 * @param questions where the points go
 * @param answers where their numbers come from
 * @param numbers how many each point has
 */
public record AskTellProgram(Writer questions, BufferedReader answers, int numbers) implements Program {
    @Override
    public void answerAll(List<Request> requests, Consumer<Evaluation> answered) {
        try {
            questions.write(requests.stream()
                    .map(request -> PointValues.line(request.point()) + "\n")
                    .collect(Collectors.joining("", "ask " + requests.size() + "\n", "")));
            questions.flush();
            for (Request request : requests) {
                String line = answers.readLine();
                if (line == null || line.strip().equals("stop")) {
                    throw ProgramException.interruption();
                }
                answered.accept(new Evaluation(request.number(), request.point(), answer(line)));
            }
        } catch (IOException closed) {
            throw ProgramException.interruption();
        }
    }

    private Answer answer(String line) {
        String[] words = line.strip().split("\\s+", 2);
        return Stream.of(Answer.Status.CRASHED, Answer.Status.TIMEOUT)
                .filter(status -> status.key().equals(words[0]))
                .findFirst()
                .map(status -> Answer.failed(numbers, status, words.length > 1 ? words[1] : "failed"))
                .orElseGet(() -> PrintedNumbers.inLine(line, numbers));
    }

    @Override
    public void close() {}
}
