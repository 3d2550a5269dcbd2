package lehr.aircraft.internal.propulsion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A log, with its correction.
 *
 * @param density the air's, on the day
 * @param fitted the rows that the correction was fitted to
 * @param heldOut rows that only check it
 */
public record StandTest(
        String name,
        Motor motor,
        StandCorrection correction,
        double density,
        List<StandCorrection.Reading> fitted,
        List<StandCorrection.Reading> heldOut) {
    /** What the corrected parts give at each row's throttle and voltage. Rows with no throttle are left out. */
    public Map<StandCorrection.Reading, StandCorrection.Reading> predicted(List<StandCorrection.Reading> rows) {
        Map<StandCorrection.Reading, StandCorrection.Reading> predicted = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.throttle() > 0 && row.voltage() > 0)
                .forEach(row -> predicted.put(row, correction.predict(motor, density, row.throttle(), row.voltage())));
        return predicted;
    }
}
