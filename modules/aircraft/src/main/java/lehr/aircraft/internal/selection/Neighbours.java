package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.PartChoices;

/** The sets of parts that lie next to one, among the choices that {@link Screening} cannot judge. */
final class Neighbours {
    /** Sections of the bay are tried that hold from this share of the present one's items to that share. */
    private static final double NARROWEST_BAY = 1 / 3.0;

    private static final double WIDEST_BAY = 1.5;

    private final PartChoices all;
    private final List<Choice<?>> choices;
    private final int abreast;
    private final int layers;

    Neighbours(PartChoices all) {
        this.all = all;
        choices = all.all();
        abreast = choices.indexOf(all.abreast());
        layers = choices.indexOf(all.layers());
    }

    /**
     * The picks of the wings and the flaps. Each pair wants other parts, so no single change leads between their bests.
     */
    List<Integer> highLift(List<Integer> picks) {
        return List.of(picks.get(choices.indexOf(all.wings())), picks.get(choices.indexOf(all.flaps())));
    }

    /** With one choice changed that makes another kind of aircraft, and with the details of the best one. */
    List<List<Integer>> layouts(List<Integer> picks, List<Integer> best) {
        List<List<Integer>> found = singleChanges(picks, true);
        List<Integer> crossed = picks;
        for (int i = 0; i < choices.size(); i++) {
            crossed = choices.get(i).kind() == Choice.Kind.DETAIL || isBay(i)
                    ? changed(crossed, i, best.get(i))
                    : crossed;
        }
        found.add(crossed);
        return found;
    }

    /** With one detail changed, or with a section of the bay that is near in either count or in their product. */
    List<List<Integer>> details(List<Integer> picks) {
        List<List<Integer>> found = singleChanges(picks, false);
        Components parts = all.pick(picks);
        for (int across = 0; across < all.abreast().options().size(); across++) {
            for (int up = 0; up < all.layers().options().size(); up++) {
                double ratio = (double) all.abreast().options().get(across)
                        * all.layers().options().get(up)
                        / (parts.abreast() * parts.layers());
                if (Math.abs(across - picks.get(abreast)) + Math.abs(up - picks.get(layers)) <= 1
                        || (ratio >= NARROWEST_BAY && ratio <= WIDEST_BAY)) {
                    found.add(changed(changed(picks, abreast, across), layers, up));
                }
            }
        }
        return found;
    }

    /** With every change that these others have made, the later over the earlier. The bay's two counts go together. */
    List<Integer> combined(List<Integer> picks, List<List<Integer>> others) {
        List<Integer> joined = picks;
        for (List<Integer> other : others) {
            boolean otherBay = !other.get(abreast).equals(picks.get(abreast))
                    || !other.get(layers).equals(picks.get(layers));
            for (int i = 0; i < picks.size(); i++) {
                joined = (isBay(i) ? otherBay : !other.get(i).equals(picks.get(i)))
                        ? changed(joined, i, other.get(i))
                        : joined;
            }
        }
        return joined;
    }

    private List<List<Integer>> singleChanges(List<Integer> picks, boolean defining) {
        List<List<Integer>> found = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            Choice<?> choice = choices.get(i);
            if (choice.kind().enumerated && choice.kind().defining == defining && !isBay(i)) {
                for (int option = 0; option < choice.options().size(); option++) {
                    found.add(changed(picks, i, option));
                }
            }
        }
        return found;
    }

    private boolean isBay(int choice) {
        return choice == abreast || choice == layers;
    }

    private static List<Integer> changed(List<Integer> picks, int choice, int option) {
        List<Integer> other = new ArrayList<>(picks);
        other.set(choice, option);
        return other;
    }
}
