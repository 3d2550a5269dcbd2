package lehr.report.internal.aircraft;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lehr.aircraft.Analysis;
import lehr.aircraft.ControlEffect;
import lehr.aircraft.Mode;
import lehr.aircraft.internal.stability.OperatingPoint;
import lehr.files.internal.Csv;
import lehr.files.internal.Json;

/** An analysis as the keys of result.json, and as CSV. */
final class AvlResults {
    private AvlResults() {}

    static Map<String, Object> keys(Analysis analysis) {
        Map<String, Object> keys = scalars(analysis);
        List<ControlEffect> all = analysis.controls();
        keys.put("controls", effects(all.stream().filter(control -> !control.design())));
        if (all.stream().anyMatch(ControlEffect::design)) {
            keys.put("designVariables", effects(all.stream().filter(ControlEffect::design)));
        }
        keys.put("momentPoint", analysis.momentPoint());
        analysis.mass().ifPresent(mass -> {
            keys.put("mass", mass.mass());
            keys.put("inertia", mass.inertia());
            keys.put("density", mass.density());
        });
        analysis.stateMatrix().ifPresent(matrix -> {
            keys.put("modes", analysis.modes().stream().map(AvlResults::mode).toList());
            keys.put(
                    "stateMatrix",
                    Arrays.stream(matrix)
                            .map(row -> Arrays.stream(row).boxed().toList())
                            .toList());
        });
        return keys;
    }

    /** One row an analysis. With none, the header is that of the example. */
    static String csv(List<Analysis> analyses, Analysis example) {
        List<Map<String, Object>> rows = analyses.stream().map(AvlResults::row).toList();
        List<String> header = (rows.isEmpty() ? Stream.of(row(example)) : rows.stream())
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
        return Csv.of(
                header,
                rows.stream()
                        .map(row -> header.stream()
                                .map(name -> row.getOrDefault(name, ""))
                                .toList())
                        .toList());
    }

    static String strips(Analysis analysis) {
        return Csv.of(
                List.of("surface", "y", "z", "chord", "width", "cl", "clStall"),
                analysis.strips().stream()
                        .map(strip -> List.<Object>of(
                                strip.surface(),
                                strip.y(),
                                strip.z(),
                                strip.chord(),
                                strip.width(),
                                strip.lift(),
                                Double.isFinite(strip.stallLift()) ? strip.stallLift() : ""))
                        .toList());
    }

    private static Map<String, Object> scalars(Analysis analysis) {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (!analysis.condition().name().isEmpty()) {
            keys.put("case", analysis.condition().name());
        }
        analysis.speed().ifPresent(speed -> keys.put("speed", speed));
        OperatingPoint.MOTION.forEach(
                name -> keys.put(name, analysis.variables().getOrDefault(name, 0.0)));
        keys.putAll(analysis.coefficients());
        keys.put("staticMargin", analysis.staticMargin());
        return keys;
    }

    private static Map<String, Object> row(Analysis analysis) {
        Map<String, Object> row = scalars(analysis);
        analysis.controls()
                .forEach(control ->
                        effect(control).forEach((key, value) -> row.put(control.name() + "." + key, value)));
        for (Mode mode : analysis.modes()) {
            String name = row.containsKey(mode.name() + ".real") ? mode.name() + " 2" : mode.name();
            row.put(name + ".real", mode.real());
            row.put(name + ".imaginary", mode.imaginary());
        }
        return row;
    }

    private static Map<String, Object> effects(Stream<ControlEffect> controls) {
        Map<String, Object> named = new LinkedHashMap<>();
        controls.forEach(control -> {
            Map<String, Object> keys = effect(control);
            keys.put("complete", control.completeDerivatives());
            named.put(control.name(), keys);
        });
        return named;
    }

    private static Map<String, Object> effect(ControlEffect control) {
        Map<String, Object> keys = Json.object("deflection", control.deflection());
        keys.putAll(control.derivatives());
        if (!control.design()) {
            keys.put("hingeMoment", control.hingeMoment());
        }
        return keys;
    }

    private static Map<String, Object> mode(Mode mode) {
        Map<String, Object> keys = Json.object("name", mode.name(), "real", mode.real(), "imaginary", mode.imaginary());
        if (mode.imaginary() > 0) {
            keys.put("period", mode.period());
        }
        keys.put("damping", mode.damping());
        keys.put(mode.real() > 0 ? "timeToDouble" : "timeToHalf", mode.halvingOrDoublingTime());
        return keys;
    }
}
