package lehr.aircraft.format;

import java.util.List;
import java.util.OptionalDouble;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Reference;

/**
 * What an AVL geometry file describes.
 *
 * @param title its first line
 * @param mach its Mach number
 * @param ground the z of its ground plane, if it has one
 * @param reference its reference sizes and point
 * @param lattice its panels
 * @param notes what the file has that is passed over, or that may not be meant
 */
public record AvlModel(
        String title, double mach, OptionalDouble ground, Reference reference, Lattice lattice, List<String> notes) {

    /** Solves a lattice of ordinary surfaces, without profile drag and with its controls at zero. */
    public Flow solve() {
        return new Flow(lattice, ground, mach);
    }
}
