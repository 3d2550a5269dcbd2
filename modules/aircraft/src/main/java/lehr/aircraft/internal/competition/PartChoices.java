package lehr.aircraft.internal.competition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.propulsion.Battery;
import lehr.aircraft.internal.propulsion.Motor;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.structure.Spar;

/**
 * What a search may choose from. Missions that share a propeller or a battery have the same choice.
 *
 * @param options the case's own choices
 */
public record PartChoices(
        Choice<Airfoil> wingAirfoil,
        Choice<Airfoil> tailAirfoil,
        Choice<Integer> wings,
        Choice<Components.Tail> tail,
        Choice<Boolean> flaps,
        Choice<Spar> spar,
        Choice<Integer> abreast,
        Choice<Integer> layers,
        Choice<Integer> wingPieces,
        Choice<Integer> motors,
        Choice<Motor> motor,
        List<Choice<Propeller>> propellers,
        List<Choice<Battery>> batteries,
        List<Choice<Components.Option>> options) {
    /** Each once, in the order of a list of picks. */
    public List<Choice<?>> all() {
        Map<String, Choice<?>> all = new LinkedHashMap<>();
        Stream.<List<? extends Choice<?>>>of(
                        List.of(
                                wingAirfoil,
                                tailAirfoil,
                                wings,
                                tail,
                                flaps,
                                spar,
                                abreast,
                                layers,
                                wingPieces,
                                motors,
                                motor),
                        propellers,
                        batteries,
                        options)
                .forEach(some -> some.forEach(choice -> all.put(choice.name(), choice)));
        return List.copyOf(all.values());
    }

    /** The options with these indices. */
    public Components pick(List<Integer> picks) {
        Picker picker = new Picker(all().stream().map(Choice::name).toList(), picks);
        return new Components(
                picker.of(wingAirfoil),
                picker.of(tailAirfoil),
                picker.of(wings),
                picker.of(tail),
                picker.of(flaps),
                picker.of(spar),
                picker.of(abreast),
                picker.of(layers),
                picker.of(wingPieces),
                picker.of(motors),
                picker.of(motor),
                propellers.stream().map(picker::of).toList(),
                batteries.stream().map(picker::of).toList(),
                options.stream().map(picker::of).toList());
    }

    private record Picker(List<String> names, List<Integer> picks) {
        <T> T of(Choice<T> choice) {
            return choice.options().get(picks.get(names.indexOf(choice.name())));
        }
    }
}
