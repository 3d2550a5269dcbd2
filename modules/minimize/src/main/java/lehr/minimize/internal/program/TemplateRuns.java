package lehr.minimize.internal.program;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lehr.anneal.Workers;
import lehr.files.InputException;
import lehr.minimize.internal.history.Answer;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.PrintedNumbers;

/** The program of {@code --run}: started once for each point, in a folder of its own. */
public final class TemplateRuns implements Program {
    /** A program that prints more counts as crashed, before it fills the disk. */
    private static final long MOST_OUTPUT_MEGABYTES = 256;

    /** The numbers are looked for in so much of the output's end. */
    private static final int TAIL_BYTES = 1 << 16;

    /** So much of a crashed program's last line of errors is reported. */
    private static final int LONGEST_ERROR = 300;

    private static final long WATCH_MILLIS = 50;

    private final ProgramSettings settings;
    private final CommandTemplate template;
    private final RunFolders folders;
    private final Workers workers;
    private final Processes processes = new Processes();

    public TemplateRuns(ProgramSettings settings, CommandTemplate template, RunFolders folders, int threads) {
        this.settings = settings;
        this.template = template;
        this.folders = folders;
        workers = new Workers(threads);
    }

    @Override
    public void answerAll(List<Request> requests, Consumer<Evaluation> answered) {
        workers.map(requests.size(), i -> {
            Request request = requests.get(i);
            Evaluation row = new Evaluation(request.number(), request.point(), answer(request));
            answered.accept(row);
            return row;
        });
    }

    private Answer answer(Request request) {
        Path folder = folders.prepare(request, template.dataFiles());
        File output = folder.resolve(RunFolders.OUTPUT).toFile();
        File errors = folder.resolve(RunFolders.ERRORS).toFile();
        Map<String, String> variables = new HashMap<>(Map.of("LEHR_EVALUATION", Long.toString(request.number())));
        ProcessBuilder builder = processes
                .builder(template.command(request.point(), variables), folder)
                .redirectInput(folder.resolve(RunFolders.INPUT).toFile())
                .redirectOutput(output)
                .redirectError(errors);
        builder.environment().putAll(variables);
        for (String path : List.of("PATH", "PYTHONPATH")) {
            builder.environment()
                    .merge(
                            path,
                            settings.base().toAbsolutePath().toString(),
                            (usual, base) -> usual + File.pathSeparator + base);
        }
        long begun = System.nanoTime();
        Process process = processes.start(builder);
        try {
            while (!Processes.await(process, WATCH_MILLIS)) {
                if (System.nanoTime() - begun > 1e9 * settings.timeout()) {
                    return settings.timedOut("");
                }
                if (output.length() + errors.length() > MOST_OUTPUT_MEGABYTES << 20) {
                    return crashed("printed more than the limit of " + MOST_OUTPUT_MEGABYTES + " MB");
                }
            }
        } finally {
            processes.end(process);
        }
        if (process.exitValue() == 0) {
            return PrintedNumbers.lastIn(tail(output), settings.numbers());
        }
        processes.requireNotAbandoned(process.exitValue());
        String said = tail(errors).strip();
        return crashed("ended with status " + process.exitValue()
                + (said.isEmpty()
                        ? ""
                        : " and said "
                                + InputException.quote(said.substring(said.lastIndexOf('\n') + 1), LONGEST_ERROR)));
    }

    private Answer crashed(String fault) {
        return Answer.failed(settings.numbers(), Answer.Status.CRASHED, fault);
    }

    /** Empty if the program has removed the file. */
    private static String tail(File file) {
        try (RandomAccessFile opened = new RandomAccessFile(file, "r")) {
            byte[] bytes = new byte[(int) Math.min(TAIL_BYTES, opened.length())];
            opened.seek(opened.length() - bytes.length);
            opened.readFully(bytes);
            String text = new String(bytes, StandardCharsets.UTF_8);
            // The cut may have fallen within a number.
            return bytes.length < TAIL_BYTES ? text : text.replaceFirst("^\\S*", "");
        } catch (IOException gone) {
            return "";
        }
    }

    @Override
    public void discard(long number) {
        folders.discard(number);
    }

    @Override
    public void close() {
        try (workers) {
            processes.close();
        }
    }
}
