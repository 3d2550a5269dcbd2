package lehr.aircraft;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.stability.MassProperties;
import lehr.aircraft.internal.stability.OperatingPoint;
import lehr.aircraft.internal.stability.SteadyFlight;
import lehr.files.Numbers;

/** Finds where a solution lies outside what a vortex lattice, or a steady flight, can stand for. */
final class AnalysisWarnings {
    /** Past this many degrees, real flow leaves a flap. */
    private static final double LARGE_DEFLECTION = 30;

    /** By this share, induced drag with and without vortex cores may differ before it is in doubt. */
    private static final double DRAG_DOUBT = 0.08;

    private AnalysisWarnings() {}

    static List<String> of(Analysis analysis) {
        OperatingPoint point = analysis.flight.point();
        List<String> warnings = new ArrayList<>();
        analysis.nearestStall()
                .filter(strip -> strip.shareOfStall() > 1)
                .ifPresent(strip -> warnings.add("Surface " + strip.surface() + " has a section lift coefficient of "
                        + Numbers.rounded(strip.lift(), 3) + " at y = " + Numbers.rounded(strip.y(), 3) + ", past its "
                        + (strip.stallFromPolar() ? "" : "estimated ") + "stall at "
                        + Numbers.rounded(strip.stallLift(), 3) + ". A vortex lattice knows no stall."));
        ControlSurfaces controls = point.solved.controls;
        for (int i = 0; i < controls.variables().size(); i++) {
            double degrees = Math.abs(point.controls()[i]) * controls.greatestGain(i);
            if (degrees > LARGE_DEFLECTION) {
                warnings.add("Control " + controls.variables().get(i).name() + " turns its surface by "
                        + Numbers.rounded(degrees, 3) + " degrees, where a real one does far less than theory says.");
            }
        }
        double smooth = point.loading.inducedDrag(true) / point.reference.area();
        if (Math.abs(point.loading.inducedDrag(false) / point.reference.area() - smooth)
                > DRAG_DOUBT * Math.abs(smooth) + 1e-4) {
            warnings.add("One component lies in or near another's wake, so CDi depends on the strips' spacing, as in"
                    + " AVL. With vortex cores it is " + Numbers.rounded(smooth, 4)
                    + ". Surfaces that touch should share a COMPONENT.");
        }
        if (analysis.speed().isPresent()) {
            warnAboutModes(analysis.flight, warnings);
        }
        return warnings;
    }

    private static void warnAboutModes(SteadyFlight flight, List<String> warnings) {
        OperatingPoint point = flight.point();
        MassProperties mass = flight.mass().orElseThrow();
        if (mass.gravity() == 1) {
            warnings.add(
                    "Gravity is 1, as in AVL where none is given. In SI units, add \"g = 9.81\" to the mass file.");
        }
        double[] values = point.coefficients();
        double lift = values[0];
        if (!flight.runCase().level()
                && !(Math.abs(flight.speedFor(lift) / flight.speed().orElseThrow() - 1) < 0.03)
                && point.value(3) == 0) {
            warnings.add("At this speed the lift does not carry the weight, so the modes are not those of steady"
                    + " flight. If the geometry is not in metres, give its mass file for Lunit.");
        }
        if (Math.abs(values[4]) > 0.005) {
            warnings.add("Cm is " + Numbers.rounded(values[4], 3)
                    + ", so the modes are not those of steady flight. Trim it with a control.");
        }
    }
}
