package lehr.minimize.internal.program;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import lehr.anneal.Workers;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.history.Answer;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.HistoryFile;

/** The program of {@code --command}: a copy for each thread, and a new one in place of each that fails. */
public final class LinePrograms implements Program {
    /** If so many copies give one answer each, and none gives more, the program has no loop. */
    private static final int MOST_SINGLE_ANSWERS = 10;

    private final ProgramSettings settings;
    private final Workers workers;
    private final Processes processes = new Processes();
    private final Deque<RunningProgram> idle = new ConcurrentLinkedDeque<>();
    private final AtomicInteger singleAnswers = new AtomicInteger();
    private volatile boolean loops;

    public LinePrograms(ProgramSettings settings, int threads) {
        this.settings = settings;
        workers = new Workers(threads);
    }

    @Override
    public void answerAll(List<Request> requests, Consumer<Evaluation> answered) {
        workers.map(requests.size(), i -> {
            Request request = requests.get(i);
            Evaluation row = new Evaluation(request.number(), request.point(), answer(request));
            answered.accept(row);
            if (!loops
                    && singleAnswers.get() >= MOST_SINGLE_ANSWERS
                    && !row.answer().isOk()) {
                throw new ProgramException(
                        HistoryFile.described(row) + ". It answers only one point each time it is "
                                + "started: let it loop over its input, or use --run",
                        false);
            }
            return row;
        });
    }

    private Answer answer(Request request) {
        RunningProgram copy = Objects.requireNonNullElseGet(idle.poll(), () -> new RunningProgram(processes, settings));
        boolean usable = false;
        try {
            Answer answer = copy.answer(request);
            usable = answer.isOk() || answer.status() == Answer.Status.NAN;
            if (copy.answers() > 1) {
                loops = true;
            }
            singleAnswers.addAndGet(!usable && copy.answers() == 1 ? 1 : 0);
            return answer;
        } finally {
            if (usable) {
                idle.push(copy);
            } else {
                copy.kill();
            }
        }
    }

    @Override
    public void close() {
        try (processes;
                workers) {
            idle.forEach(RunningProgram::endInput);
            idle.forEach(RunningProgram::awaitEnd);
        } finally {
            idle.forEach(RunningProgram::kill);
        }
    }
}
