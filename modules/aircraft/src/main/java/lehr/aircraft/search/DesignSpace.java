package lehr.aircraft.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lehr.aircraft.geometry.Airframe;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;

/**
 * The designs that a search may try, as the annealer's variables: the parameters in their order, and then the parts.
 */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
public final class DesignSpace {
    /**
     * Values are rounded to a ten-thousandth, so that the file which a team reads is exactly the design that was
     * checked.
     */
    private static final double STEPS_PER_UNIT = 10_000;

    private static final int FILLING_PASSES = 3;
    private static final double NEAR_BOUND = 0.01;

    private final Rules rules;
    private final Choices choices;
    private final boolean fills;
    private final double[][] bounds;
    private final Space space;

    /**
     * Designs within these bounds.
     *
     * @param bounds each parameter's lower and upper bound; equal bounds fix its value
     * @param fillDimensionSum whether the span takes up whatever length and height leave of the dimensional sum
     */
    public DesignSpace(Rules rules, Function<Parameter, double[]> bounds, Choices choices, boolean fillDimensionSum) {
        this.rules = rules;
        this.choices = choices;
        this.bounds = Parameter.ALL.stream().map(bounds).toArray(double[][]::new);
        fills = fillDimensionSum && Double.isFinite(rules.get(Rule.DIMENSION_SUM));
        List<Variable> variables = new ArrayList<>();
        for (Parameter parameter : Parameter.ALL) {
            variables.add(Variable.real(
                    parameter.key(),
                    lower(parameter),
                    fills && parameter == Parameter.SPAN ? lower(parameter) : upper(parameter)));
        }
        for (int i = 0; i < Parts.KEYS.size(); i++) {
            variables.add(
                    new Variable.Categorical(Parts.KEYS.get(i), choices.names().get(i)));
        }
        space = Space.of(variables);
    }

    /** The rules that its designs are judged by. */
    public Rules rules() {
        return rules;
    }

    /** Its variables. */
    public Space space() {
        return space;
    }

    /** A parameter's lower bound. */
    public double lower(Parameter parameter) {
        return bounds[parameter.ordinal()][0];
    }

    /** A parameter's upper bound. */
    public double upper(Parameter parameter) {
        return bounds[parameter.ordinal()][1];
    }

    /** Whether a parameter that was free has ended within a hundredth of its range from a bound. */
    public boolean restsOnBound(Design design, Parameter parameter) {
        double value = design.get(parameter);
        return Math.min(value - lower(parameter), upper(parameter) - value)
                < NEAR_BOUND * (upper(parameter) - lower(parameter));
    }

    /** The design at a point. */
    public Design design(Point point) {
        Design design = new Design(
                parameter ->
                        clamp(parameter, Math.rint(point.value(parameter.ordinal()) * STEPS_PER_UNIT) / STEPS_PER_UNIT),
                choices.pick(i -> (int) point.value(Parameter.ALL.size() + i)));
        // Length and height depend a little on the span, through the chords.
        for (int pass = 0; fills && pass < FILLING_PASSES; pass++) {
            Airframe airframe = Airframe.of(design, rules);
            double left = rules.get(Rule.DIMENSION_SUM) - airframe.length() - airframe.height();
            design = design.with(
                    Parameter.SPAN, clamp(Parameter.SPAN, Math.floor(left * STEPS_PER_UNIT - 0.5) / STEPS_PER_UNIT));
        }
        return design;
    }

    private double clamp(Parameter parameter, double value) {
        return Math.max(lower(parameter), Math.min(upper(parameter), value)) + 0.0;
    }
}
