package lehr.aircraft.internal.competition;

import lehr.aircraft.internal.lattice.Vector3;

/**
 * A kind of cargo: counted items, or loose mass such as plates.
 *
 * @param itemMass 0 if it is loose, and then measured in kilograms
 * @param size an item's length, width and height; or the least bay for loose cargo
 * @param density of loose cargo; infinite if its volume does not matter
 * @param stacks whether items may lie on one another
 */
public record Payload(String name, double itemMass, Vector3 size, double density, boolean stacks) {
    public boolean counted() {
        return itemMass > 0;
    }

    /** The mass of this many items, or kilograms. */
    public double mass(double amount) {
        return counted() ? amount * itemMass : amount;
    }
}
