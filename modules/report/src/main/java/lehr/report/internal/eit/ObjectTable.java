package lehr.report.internal.eit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lehr.eit.imaging.Inclusion;
import lehr.eit.inverse.Segmentation;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.drawing.Page;

/** The objects of an EIT image, for result.json, the page and the console. */
final class ObjectTable {
    private ObjectTable() {}

    static void add(Page page, List<Inclusion> objects) {
        if (!objects.isEmpty()) {
            String size = objects.get(0).centre().size() == 2 ? "Area" : "Volume";
            page.table(
                    List.of("Class", "Centre (m)", size, "S/m", "Probability"),
                    objects.stream().map(ObjectTable::row).toList());
        }
    }

    static String line(Inclusion object) {
        List<String> row = row(object);
        return "  " + row.get(0) + " at (" + row.get(1) + ") m, size " + row.get(2) + ", " + row.get(3) + " S/m";
    }

    static Map<String, Object> keys(Inclusion object) {
        Map<String, Object> keys = new LinkedHashMap<>(Json.object(
                "class",
                kind(object),
                "label",
                object.conductive() ? Segmentation.CONDUCTIVE : Segmentation.RESISTIVE,
                "centre",
                object.centre(),
                object.centre().size() == 2 ? "area" : "volume",
                object.size(),
                "conductivity",
                object.conductivity(),
                "probability",
                object.probability()));
        object.susceptivity().ifPresent(value -> keys.put("susceptivity", value));
        return keys;
    }

    static String kind(Inclusion object) {
        return object.conductive() ? "conductive" : "resistive";
    }

    /** To about a hundredth of its width, so that a central object does not stand at 9.84e-5. */
    private static String centre(Inclusion object) {
        double width = Math.pow(object.size(), 1.0 / object.centre().size());
        double step = Math.pow(10, Math.floor(Math.log10(width / 100)));
        return object.centre().stream()
                .map(value -> Numbers.rounded(Math.round(value / step) * step, 3))
                .collect(Collectors.joining(", "));
    }

    /** Its class, centre, size, conductivity and probability. */
    private static List<String> row(Inclusion object) {
        boolean flat = object.centre().size() == 2;
        return List.of(
                kind(object),
                centre(object),
                Numbers.rounded(object.size() * (flat ? 1e4 : 1e6), 3) + (flat ? " cm\u00b2" : " cm\u00b3"),
                SusceptivityPictures.admittivity(object.conductivity(), object.susceptivity(), 2),
                Numbers.rounded(object.probability(), 2));
    }
}
