package lehr.minimize.internal.history;

import java.util.Arrays;
import lehr.files.Spelling;

/**
 * What a program gave at one point.
 *
 * @param numbers its objectives, its inequalities and then its equalities; NaN if it failed
 * @param status whether it did
 * @param fault what it did wrong, to follow "the program"; empty if nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Answer(double[] numbers, Status status, String fault) {
    /** As history.csv names them. */
    public enum Status {
        OK,
        NAN,
        CRASHED,
        TIMEOUT,
        NO_NUMBER;

        public String key() {
            return Spelling.normal(name());
        }
    }

    public static Answer of(double[] numbers) {
        return Arrays.stream(numbers).allMatch(Double::isFinite)
                ? new Answer(numbers, Status.OK, "")
                : failed(numbers.length, Status.NAN, "answered nan or inf");
    }

    public static Answer failed(int count, Status status, String fault) {
        double[] numbers = new double[count];
        Arrays.fill(numbers, Double.NaN);
        return new Answer(numbers, status, fault);
    }

    public boolean isOk() {
        return status == Status.OK;
    }
}
