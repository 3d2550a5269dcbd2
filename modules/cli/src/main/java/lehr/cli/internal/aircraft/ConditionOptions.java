package lehr.cli.internal.aircraft;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lehr.aircraft.FlightCondition;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that state a flight condition. */
final class ConditionOptions {
    private static final List<String> TRIMMED = List.of("Cm", "Cl", "Cn", "CY");
    private static final List<String> RATES = List.of("pb/2V", "qc/2V", "rb/2V");

    @Option(names = "--alpha", paramLabel = "A", description = "The angle of attack in degrees (default: 0).")
    @Nullable
    Double alpha;

    @Option(names = "--cl", paramLabel = "CL", description = "Solve for the angle of attack that gives this lift.")
    @Nullable
    Double lift;

    @Option(
            names = "--speed",
            paramLabel = "V",
            description = "With --mass, fly level at this speed in its units, and give the dynamic modes.")
    @Nullable
    Double speed;

    @Option(
            names = "--beta",
            paramLabel = "B",
            description = "The sideslip in degrees; positive is wind from the right.")
    @Nullable
    Double beta;

    @Option(names = "--rates", paramLabel = "P,Q,R", split = ",", description = "pb/2V, qc/2V and rb/2V.")
    @Nullable
    List<Double> rates;

    @Option(
            names = "--control",
            paramLabel = "NAME=DEGREES",
            description = "Set a control or a design variable. May be repeated.")
    @Nullable
    List<String> controls;

    @Option(
            names = "--trim",
            paramLabel = "CONTROL[:Cl|Cn|CY]",
            description = "Move a control until Cm, or the coefficient named, is zero. May be repeated.")
    @Nullable
    List<String> trims;

    @Option(names = "--bank", paramLabel = "DEGREES", description = "With --speed, fly a steady level turn.")
    @Nullable
    Double bank;

    @Option(names = "--density", paramLabel = "RHO", description = "The air's, in place of the mass file's.")
    @Nullable
    Double density;

    @Option(names = "--mach", paramLabel = "M", description = "In place of the geometry's.")
    @Nullable
    Double mach;

    /** Lays the flags over the settings. */
    void applyTo(Settings settings) {
        settings.override("alpha", "--alpha", alpha)
                .override("cl", "--cl", lift)
                .override("speed", "--speed", speed)
                .override("beta", "--beta", beta)
                .override("rates", "--rates", rates)
                .override("control", "--control", controls)
                .override("trim", "--trim", trims)
                .override("bank", "--bank", bank)
                .override("density", "--density", density)
                .override("mach", "--mach", mach);
    }

    /** A condition with whatever the flags set. */
    FlightCondition over(FlightCondition base, Settings settings, boolean hasMass) {
        if (Stream.of(alpha, lift, speed).filter(Objects::nonNull).count() > 1) {
            throw new InputException("--alpha, --cl and --speed each set the angle of attack; give one of them");
        }
        if ((speed != null || density != null) && !hasMass) {
            throw new InputException((speed != null ? "--speed" : "--density") + " needs --mass");
        }
        if (bank != null && speed == null) {
            throw new InputException("--bank needs --speed");
        }
        return withControls(withAir(withMotion(base, settings), settings), settings);
    }

    private FlightCondition withMotion(FlightCondition base, Settings settings) {
        FlightCondition condition = base;
        if (lift != null) {
            condition = condition.lift(settings.get("cl").between(-100, 100));
        } else if (speed != null) {
            condition = condition.speed(settings.get("speed").between(1e-6, 1e9));
        } else if (alpha != null || base.name().isEmpty()) {
            condition = condition.alpha(settings.get("alpha").or(0).between(-45, 45));
        }
        condition =
                beta == null ? condition : condition.beta(settings.get("beta").between(-45, 45));
        if (rates != null) {
            double[] values = settings.get("rates").numbers(3, "P,Q,R");
            if (Arrays.stream(values).anyMatch(rate -> Math.abs(rate) > 1)) {
                throw settings.get("rates").error("expected pb/2V, qc/2V and rb/2V, each from -1 to 1");
            }
            for (int i = 0; i < values.length; i++) {
                condition = condition.set(RATES.get(i), values[i]);
            }
        }
        return condition;
    }

    private FlightCondition withAir(FlightCondition base, Settings settings) {
        FlightCondition condition =
                bank == null ? base : base.bank(settings.get("bank").between(-85, 85));
        condition = density == null
                ? condition
                : condition.density(settings.get("density").between(1e-12, 1e9));
        return mach == null ? condition : condition.mach(settings.get("mach").between(0, 0.999));
    }

    private FlightCondition withControls(FlightCondition base, Settings settings) {
        FlightCondition condition = base;
        Set<String> named = new HashSet<>();
        for (String text :
                controls == null ? List.<String>of() : settings.get("control").texts()) {
            String[] parts = text.split("=", 2);
            double value = parts.length == 2 ? Numbers.parse(parts[1].strip()) : Double.NaN;
            if (!(Math.abs(value) <= 1000)) {
                throw settings.get("control")
                        .error("found " + InputException.quote(text) + ", expected NAME=DEGREES, as in flap=10");
            }
            condition = condition.set(once(parts[0], named), value);
        }
        for (String text :
                trims == null ? List.<String>of() : settings.get("trim").texts()) {
            String[] parts = text.split(":", 2);
            String quantity = parts.length == 2 ? parts[1].strip() : "Cm";
            if (!TRIMMED.contains(quantity)) {
                throw settings.get("trim")
                        .error("found " + InputException.quote(quantity) + ", expected one of "
                                + String.join(", ", TRIMMED));
            }
            condition = condition.trim(once(parts[0], named), quantity, 0);
        }
        return condition;
    }

    private static String once(String name, Set<String> named) {
        if (!named.add(name.strip().toLowerCase(Locale.ROOT))) {
            throw new InputException(
                    "control " + InputException.quote(name) + " is set or trimmed twice; give one --control or --trim");
        }
        return name.strip();
    }
}
