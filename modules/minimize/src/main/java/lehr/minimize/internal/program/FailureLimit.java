package lehr.minimize.internal.program;

import java.util.List;
import java.util.regex.Pattern;
import lehr.minimize.ProgramException;
import lehr.minimize.internal.history.Answer;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.HistoryFile;

/** Ends a run whose program has stopped answering, or never did. A failure among answers only costs its point. */
final class FailureLimit {
    /** The failures in a row that end the run: before the program's first answer, and after it. */
    private static final int AT_FIRST = 20;

    private static final int LATER = 100;

    /** A timeout costs the most time, so it counts as so many failures. */
    private static final double TIMEOUT_WEIGHT = 2.5;

    /** The shell's statuses for a command that it cannot run or find. */
    private static final Pattern NOT_STARTED = Pattern.compile("ended with status 12[67]\\b.*");

    private boolean answered;
    private double weight;
    private int count;

    FailureLimit(boolean answeredBefore) {
        answered = answeredBefore;
    }

    /** The rows without the failures at their end, if those ended the run: the fault lay not with their points. */
    static List<Evaluation> withoutLastFailures(List<Evaluation> rows) {
        int end = rows.size();
        double sum = 0;
        while (end > 0 && weight(rows.get(end - 1).answer()) > 0) {
            sum += weight(rows.get(--end).answer());
        }
        return sum >= LATER ? rows.subList(0, end) : rows;
    }

    private static double weight(Answer answer) {
        return switch (answer.status()) {
            case OK, NAN -> 0;
            case TIMEOUT -> TIMEOUT_WEIGHT;
            default -> 1;
        };
    }

    /** Takes note of an answer, and throws at the limit. */
    synchronized void check(Evaluation row) {
        double own = weight(row.answer());
        answered |= own == 0;
        weight = own == 0 ? 0 : weight + own;
        count = own == 0 ? 0 : count + 1;
        if (!answered && NOT_STARTED.matcher(row.answer().fault()).matches()) {
            throw new ProgramException(HistoryFile.described(row) + ". The shell could not start it", false);
        }
        if (weight >= (answered ? LATER : AT_FIRST)) {
            throw new ProgramException(
                    HistoryFile.described(row) + ". It failed at "
                            + (answered ? count + " points in a row" : "each of its first " + count + " points"),
                    false);
        }
    }
}
