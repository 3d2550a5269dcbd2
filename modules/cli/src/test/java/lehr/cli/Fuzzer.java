package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lehr.files.InputException;

/**
 * Seeded mutation fuzzing. Each damaged input must end in a result or in a plain input error, within a cap on processor
 * time and allocation. {@code -Dlehr.fuzz=100} makes every run 100 times as long.
 */
final class Fuzzer {
    /** What a message must not show: class names, stack frames, and the wording of Java and of libraries. */
    static final Pattern INTERNALS =
            Pattern.compile("[a-z]Exception|[a-z]Error\\b|\\b(java|lehr|com|org|io|us)\\.[a-z]+\\."
                    + "|\\[Source:|For input string|out of bounds for|Cannot invoke"
                    + "|Optional[\\[.]|[A-Za-z;]@[0-9a-f]{6,}|: null$");

    private static final long MOST_CPU_NANOS = 5_000_000_000L;
    private static final long MOST_ALLOCATED_BYTES = 512L << 20;
    private static final Duration HUNG = Duration.ofSeconds(60);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final List<String> NUMBERS = List.of(
            "0 -1 1 1e-320 1e308 -1e308 1e999 2147483647 -2147483648 99999999999 1000000 NaN inf 0,5".split(" "));
    private static final List<String> SCRAPS = List.of(
            "", "\n", "\r", " ", "\t", "\0", "-", "0", "9", ",", ";", ".", "$", "\"", "'", "x", "=", "#", "!", "(", ")",
            "[", "]", "{", "\\", ":", "^", "é");

    private Fuzzer() {}

    /** Gives the reader the sample, which it must accept, then so many damaged copies under the sample's name. */
    static void file(Path scratchCopy, int tries, Consumer<Path> reader) throws IOException {
        byte[] sample = Files.readAllBytes(scratchCopy);
        reader.accept(scratchCopy);
        // ISO 8859-1 maps bytes to characters one to one, so binary files are damaged like text.
        run(new String(sample, StandardCharsets.ISO_8859_1), tries, damaged -> {
            try {
                Files.writeString(scratchCopy, damaged, StandardCharsets.ISO_8859_1);
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            reader.accept(scratchCopy);
        });
        Files.write(scratchCopy, sample);
    }

    /** The same for text that is not a file. */
    static void text(String sample, int tries, Consumer<String> reader) {
        reader.accept(sample);
        run(sample, tries, reader);
    }

    private static void run(String sample, int tries, Consumer<String> reader) {
        Random random = new Random(sample.hashCode());
        int count = tries * Integer.getInteger("lehr.fuzz", 1);
        for (int attempt = 0; attempt < count; attempt++) {
            String damaged = damage(sample, random);
            String name = "input " + attempt + ", " + difference(sample, damaged);
            assertTimeoutPreemptively(HUNG, () -> check(name, () -> reader.accept(damaged)), name);
        }
    }

    private static void check(String name, Runnable reading) {
        long cpu = THREADS.getCurrentThreadCpuTime();
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        try {
            reading.run();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).as(name).hasLineCount(1).doesNotContainPattern(INTERNALS);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError crash) {
            fail(name, crash);
        }
        assertThat(THREADS.getCurrentThreadCpuTime() - cpu).as(name).isLessThan(MOST_CPU_NANOS);
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - allocated)
                .as(name)
                .isLessThan(MOST_ALLOCATED_BYTES);
    }

    private static String damage(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            // Headers hold the counts and sizes, so a third of the edits fall near the start.
            int at = random.nextInt(random.nextInt(3) == 0 ? Math.min(text.length(), 300) : text.length());
            int lineStart = text.lastIndexOf("\n", at - 1) + 1;
            int lineEnd = text.indexOf("\n", at) < 0 ? text.length() : text.indexOf("\n", at) + 1;
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(lineStart, lineEnd);
                case 2 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text.replace(at, at + 4, random.nextBoolean() ? "\377\377\377\177" : "\377\377\377\377");
                case 5 -> text.insert(at, pick(SCRAPS, random).repeat(random.nextInt(2, 3000)));
                case 6, 7 -> replaceNumber(text, at, pick(NUMBERS, random));
                default -> text.replace(at, at + random.nextInt(4), pick(SCRAPS, random));
            }
        }
        return text.toString();
    }

    private static void replaceNumber(StringBuilder text, int from, String number) {
        MatchResult next = NUMBER.matcher(text)
                .region(from, text.length())
                .results()
                .findFirst()
                .orElse(null);
        if (next != null) {
            text.replace(next.start(), next.end(), number);
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String difference(String sample, String damaged) {
        int at = 0;
        while (at < Math.min(sample.length(), damaged.length()) && sample.charAt(at) == damaged.charAt(at)) {
            at++;
        }
        return "first changed at " + at + ": " + InputException.quote(damaged.substring(Math.max(0, at - 20)));
    }
}
