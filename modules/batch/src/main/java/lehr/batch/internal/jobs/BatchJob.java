package lehr.batch.internal.jobs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One command of a batch.
 *
 * @param name its folder's
 * @param command such as "eit reconstruct"
 * @param varied the values that set it apart from the others of its table
 * @param arguments its whole command line
 */
public record BatchJob(String name, String command, Map<String, Object> varied, List<String> arguments) {
    /** A value as a person would type it. */
    public static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(BatchJob::text).collect(Collectors.joining(","));
        }
        return value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e18
                ? Long.toString(number.longValue())
                : value.toString();
    }
}
