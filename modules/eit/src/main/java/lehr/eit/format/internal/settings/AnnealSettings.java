package lehr.eit.format.internal.settings;

import java.util.List;
import lehr.anneal.Acceptance;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Feedback;
import lehr.anneal.Stop;
import lehr.eit.inverse.Kernel;
import lehr.eit.inverse.Reconstructor;
import lehr.eit.inverse.Schedule;
import lehr.eit.inverse.Solver;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;

/** The [anneal] table of a case file. */
public final class AnnealSettings {
    public static final List<String> KEYS = List.of(
            "solver",
            "kernel",
            "evaluations",
            "strategy",
            "cooling",
            "cooling_factor",
            "start_temperature",
            "start_acceptance",
            "end_temperature",
            "error_probability",
            "prior_stiffening");

    /**
     * A frame that starts from the one before gets this share of the first frame's budget, and the root of its
     * stiffening.
     */
    private static final double WARM_SHARE = 0.4;

    private AnnealSettings() {}

    /** For the first of this many frames, or for those after it. */
    public static Reconstructor reconstructor(Settings anneal, Schedule suggested, int frames, boolean warm) {
        Solver solver = anneal.get("solver").choice(Solver.LOCAL);
        Kernel kernel = anneal.get("kernel").choice(Kernel.VECTOR);
        double shares = 1 + WARM_SHARE * (frames - 1);
        long total = anneal.get("evaluations")
                .or(Math.round(shares * suggested.evaluations()))
                .whole(frames, Long.MAX_VALUE);
        long later = Math.max(1, (long) (WARM_SHARE * total / shares));
        long evaluations = warm ? later : total - (frames - 1) * later;
        Annealer.Builder annealer = suggested.annealer().stop(Stop.evaluations(evaluations));
        annealer.feedback(anneal.get("strategy").choice(Feedback.IV));
        String cooling = anneal.get("cooling").or("fitted").word(List.of("fitted", "geometric", "adaptive"));
        refuseUnless(cooling.equals("geometric"), anneal.get("cooling_factor"), "cooling = \"geometric\"");
        refuseUnless(cooling.equals("fitted"), anneal.get("end_temperature"), "cooling = \"fitted\"");
        refuseUnless(!cooling.equals("fitted"), anneal.get("start_acceptance"), "geometric or adaptive cooling");
        if (anneal.get("start_acceptance").isGiven()) {
            refuseUnless(false, anneal.get("start_temperature"), "no start_acceptance");
            annealer.initialAcceptance(anneal.get("start_acceptance").between(0.51, 0.99))
                    .initialCrystallization(1);
        } else {
            annealer.initialTemperature(startTemperature(anneal, suggested));
        }
        annealer.cooling(
                switch (cooling) {
                    case "geometric" ->
                        Cooling.geometric(anneal.get("cooling_factor").or(0.98).between(0.01, 0.999999));
                    case "adaptive" -> Cooling.adaptive();
                    default -> fitted(anneal, suggested);
                });
        double error = anneal.get("error_probability").or(0).between(0, 0.5);
        annealer.acceptance(error == 0 ? Acceptance.exact() : Acceptance.withErrorProbability(error));
        double stiffening = anneal.get("prior_stiffening")
                .or(Reconstructor.USUAL_STIFFENING)
                .between(1, 1e6);
        return new Reconstructor(annealer.build(), solver, kernel, warm ? Math.sqrt(stiffening) : stiffening);
    }

    private static double startTemperature(Settings anneal, Schedule suggested) {
        return anneal.get("start_temperature").or(suggested.startTemperature()).between(1e-100, 1e100);
    }

    private static Cooling fitted(Settings anneal, Schedule suggested) {
        double start = startTemperature(anneal, suggested);
        Setting setting =
                anneal.get("end_temperature").or(start * suggested.endTemperature() / suggested.startTemperature());
        double end = setting.between(1e-200, 1e100);
        if (end >= start) {
            throw setting.error("found " + Numbers.brief(end) + ", expected less than the start temperature, "
                    + Numbers.brief(start));
        }
        return Cooling.fittedToBudget(end / start);
    }

    private static void refuseUnless(boolean applies, Setting setting, String condition) {
        if (setting.isGiven() && !applies) {
            throw setting.error("applies only with " + condition);
        }
    }
}
