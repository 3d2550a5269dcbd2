package lehr.eit.inverse;

import lehr.eit.mesh.Mesh;

/** A conductivity for each node of a mesh, and a contact impedance for each electrode. Immutable. */
public final class Image {
    private final Mesh mesh;
    private final double[] conductivity;
    private final double[] contactImpedance;

    Image(Mesh mesh, double[] conductivity, double[] contactImpedance) {
        this.mesh = mesh;
        this.conductivity = conductivity;
        this.contactImpedance = contactImpedance;
    }

    /** An image of these values: S/m for each node, and ohm m² for each electrode. */
    public static Image of(Mesh mesh, double[] conductivity, double[] contactImpedance) {
        if (conductivity.length != mesh.nodeCount() || contactImpedance.length != mesh.electrodeCount()) {
            throw new IllegalArgumentException(
                    "expected values for " + mesh.nodeCount() + " nodes and " + mesh.electrodeCount() + " electrodes");
        }
        return new Image(mesh, conductivity.clone(), contactImpedance.clone());
    }

    /** The mesh that it lies on. */
    public Mesh mesh() {
        return mesh;
    }

    /** S/m, for each node. */
    public double[] conductivity() {
        return conductivity.clone();
    }

    /** Ohm m², for each electrode. */
    public double[] contactImpedance() {
        return contactImpedance.clone();
    }
}
