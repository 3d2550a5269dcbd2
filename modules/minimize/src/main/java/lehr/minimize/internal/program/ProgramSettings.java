package lehr.minimize.internal.program;

import java.nio.file.Path;
import lehr.files.Numbers;
import lehr.minimize.internal.history.Answer;

/**
 * How a program is run.
 *
 * @param command for the shell
 * @param base the folder that its file names start from
 * @param numbers how many it prints for a point
 * @param timeout the seconds that it has for them
 */
public record ProgramSettings(String command, Path base, int numbers, double timeout) {
    Answer timedOut(String question) {
        return Answer.failed(
                numbers,
                Answer.Status.TIMEOUT,
                "gave no answer in " + Numbers.brief(timeout) + " s" + (question.isEmpty() ? ";" : question)
                        + " --timeout allows more time");
    }
}
