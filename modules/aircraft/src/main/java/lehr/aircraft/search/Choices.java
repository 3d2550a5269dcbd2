package lehr.aircraft.search;

import java.util.List;
import java.util.function.IntUnaryOperator;
import lehr.aircraft.geometry.Parts;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.rules.Engine;
import lehr.aircraft.rules.Tube;

/**
 * What a search may choose from, for each discrete parameter.
 *
 * @param wingAirfoils for the wing
 * @param tailAirfoils for the tailplane
 * @param engines with their propellers
 * @param spars for the wing
 */
public record Choices(List<Airfoil> wingAirfoils, List<Airfoil> tailAirfoils, List<Engine> engines, List<Tube> spars) {

    /** The names, in the order of {@link Parts#KEYS}. */
    List<List<String>> names() {
        return List.of(
                wingAirfoils.stream().map(Airfoil::name).toList(),
                tailAirfoils.stream().map(Airfoil::name).toList(),
                engines.stream().map(Engine::name).toList(),
                spars.stream().map(Tube::name).toList());
    }

    /** The parts whose indices the function gives, in the same order. */
    public Parts pick(IntUnaryOperator index) {
        return new Parts(
                wingAirfoils.get(index.applyAsInt(0)),
                tailAirfoils.get(index.applyAsInt(1)),
                engines.get(index.applyAsInt(2)),
                spars.get(index.applyAsInt(3)));
    }
}
