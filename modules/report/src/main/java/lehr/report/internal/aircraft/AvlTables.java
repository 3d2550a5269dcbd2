package lehr.report.internal.aircraft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.aircraft.Analysis;
import lehr.aircraft.ControlEffect;
import lehr.aircraft.Mode;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.stability.OperatingPoint;
import lehr.files.Numbers;
import lehr.report.internal.drawing.Page;

/** The tables of an analysis. */
final class AvlTables {
    private static final List<String> SUFFIXES = List.of("", "a", "b", "p", "q", "r");

    private AvlTables() {}

    /** A coefficient to five decimals, as AVL prints it. */
    static String shown(Analysis analysis, String name) {
        return shown(analysis.coefficients().getOrDefault(name, Double.NaN));
    }

    private static String shown(double value) {
        return String.format(Locale.ROOT, "%.5f", Math.rint(value * 1e5) / 1e5 + 0.0);
    }

    static void addModes(Page page, Analysis analysis) {
        List<Mode> modes = analysis.modes();
        if (modes.isEmpty()) {
            return;
        }
        String unit = AvlFindings.unit(analysis, 2);
        page.section("Dynamic modes", "A rigid aircraft with quasi-steady forces and the air's apparent mass.")
                .table(
                        List.of("Mode", "Real (1/" + unit + ")", "Imaginary", "Damping ratio", "Behaviour"),
                        modes.stream()
                                .map(mode -> List.of(
                                        mode.name(),
                                        Numbers.rounded(mode.real(), 4),
                                        mode.imaginary() > 0 ? "\u00b1" + Numbers.rounded(mode.imaginary(), 4) : "",
                                        mode.imaginary() > 0 ? Numbers.rounded(mode.damping(), 3) : "",
                                        (mode.real() > 0 ? "Unstable: " : "Stable: ")
                                                + AvlFindings.behaviour(mode, analysis)))
                                .toList(),
                        row -> modes.get(row).real() > 0 ? "failed" : "");
    }

    static void addDerivatives(Page page, Analysis analysis) {
        List<ExpectedSign> signs = List.of(ExpectedSign.values());
        page.section(
                        "Derivatives",
                        "In stability axes: per radian of alpha and beta, per pb/2V, qc/2V and rb/2V, and per"
                                + " degree of a control. The row of CD is from the forces on the surfaces. The"
                                + " controls' are as AVL gives them; result.json also has complete ones, whose CD"
                                + " and Cn differ.")
                .table(
                        List.of("Derivative", "Value", "Should be", "Meaning"),
                        signs.stream()
                                .map(sign -> List.of(
                                        sign.derivative,
                                        shown(analysis, sign.derivative),
                                        sign.expected(),
                                        sign.verdict(analysis)))
                                .toList(),
                        row -> signs.get(row).holds(analysis) ? "" : "failed")
                .table(
                        List.of("Coefficient", "Value", "alpha", "beta", "p", "q", "r"),
                        OperatingPoint.COEFFICIENTS.stream()
                                .map(name -> row(
                                        name,
                                        SUFFIXES.stream()
                                                .map(suffix -> (name + suffix).equals("CD") ? "CDtot" : name + suffix)
                                                .map(key -> shown(analysis, key))))
                                .toList());
        List<ControlEffect> controls = analysis.controls();
        if (!controls.isEmpty()) {
            page.table(
                    List.of("Control", "Value", "CL", "CD", "CY", "Cl", "Cm", "Cn", "Hinge moment"),
                    controls.stream()
                            .map(control -> row(
                                    control.name() + (control.design() ? " (design)" : ""),
                                    Stream.of(
                                                    Stream.of(Numbers.rounded(
                                                            Math.rint(control.deflection() * 1e4) / 1e4 + 0.0, 4)),
                                                    control.derivatives().values().stream()
                                                            .map(AvlTables::shown),
                                                    Stream.of(
                                                            control.design()
                                                                    ? ""
                                                                    : Numbers.rounded(
                                                                            Math.rint(control.hingeMoment() * 1e9) / 1e9
                                                                                    + 0.0,
                                                                            3)))
                                            .flatMap(cells -> cells)))
                            .toList());
        }
    }

    static void addCases(Page page, List<Analysis> cases) {
        if (cases.size() > 1) {
            page.section("Run cases", "The rest of this page is of the first. cases.csv has all their derivatives.")
                    .table(
                            List.of("Case", "Condition (angles in degrees)", "CL", "CD", "Cm"),
                            cases.stream()
                                    .map(one -> row(
                                            one.condition().name(),
                                            Stream.concat(
                                                    Stream.of(AvlFindings.variables(one)),
                                                    Stream.of("CL", "CD", "Cm").map(name -> shown(one, name)))))
                                    .toList());
        }
    }

    static void addReference(Page page, Analysis analysis) {
        Reference reference = analysis.model().reference();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Sref, Cref, Bref", listed(List.of(reference.area(), reference.chord(), reference.span()))));
        rows.add(List.of("Moment point", listed(analysis.momentPoint())));
        rows.add(List.of("CDi (Trefftz plane), CDvis", shown(analysis, "CDi") + ", " + shown(analysis, "CDvis")));
        rows.add(List.of("Panels", Integer.toString(analysis.model().lattice().panelCount())));
        analysis.mass().ifPresent(mass -> {
            String unit = mass.units().get(1);
            String length = mass.units().get(0);
            rows.add(List.of("Mass (" + unit + ")", Numbers.rounded(mass.mass(), 4)));
            rows.add(List.of(
                    "Ixx, Iyy, Izz, Ixy, Ixz, Iyz (" + unit + " " + length + "\u00b2)", listed(mass.inertia())));
            rows.add(List.of("Density (" + unit + "/" + length + "\u00b3)", Numbers.rounded(mass.density(), 4)));
        });
        page.section("Reference").table(List.of("Quantity", "Value"), rows);
    }

    /** Rounding error beside the largest shows as 0. */
    private static String listed(List<Double> values) {
        double largest = values.stream().mapToDouble(Math::abs).max().orElse(0);
        return values.stream()
                .map(value -> Numbers.rounded(Math.abs(value) < 1e-12 * largest ? 0 : value, 4))
                .collect(Collectors.joining(", "));
    }

    private static List<String> row(String name, Stream<String> cells) {
        return Stream.concat(Stream.of(name), cells).toList();
    }
}
