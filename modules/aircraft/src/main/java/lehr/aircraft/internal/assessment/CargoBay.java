package lehr.aircraft.internal.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.Payload;
import lehr.aircraft.internal.lattice.Vector3;

/** The bay's section and the length that a load takes. Items lie in rows across it, each the way its size is given. */
public final class CargoBay {
    /** The side of a fuselage that carries only the battery and the radio. */
    private static final double SMALLEST = 0.05;

    private static final double ROUNDING = 1e-9;

    final double width;
    final double height;

    public CargoBay(List<Mission> missions, Components parts) {
        double widest = SMALLEST;
        double highest = SMALLEST;
        for (Mission mission : missions) {
            for (Mission.Load load : mission.loads()) {
                Payload payload = load.payload();
                widest = Math.max(widest, payload.size().y() * (payload.counted() ? parts.abreast() : 1));
                highest = Math.max(
                        highest, payload.size().z() * (payload.counted() && payload.stacks() ? parts.layers() : 1));
            }
        }
        width = widest;
        height = highest;
    }

    /** The length that a mission's load takes. Items of one size share their rows. */
    public double length(Mission mission, Candidate candidate) {
        Map<Vector3, Double> rows = new LinkedHashMap<>();
        double length = 0;
        for (Mission.Load load : mission.loads()) {
            Payload payload = load.payload();
            double amount = candidate.get(load.variable());
            if (payload.counted()) {
                double inRow = Math.floor(width / payload.size().y() + ROUNDING)
                        * (payload.stacks() ? Math.floor(height / payload.size().z() + ROUNDING) : 1);
                rows.merge(payload.size(), amount / inRow, Double::sum);
            } else {
                length += Math.max(payload.size().x(), amount / (payload.density() * width * height));
            }
        }
        for (Map.Entry<Vector3, Double> kind : rows.entrySet()) {
            double count = kind.getValue();
            length += kind.getKey().x() * (candidate.fractional ? count : Math.ceil(count - ROUNDING));
        }
        return length;
    }
}
