package lehr.eit.inverse;

import java.util.Optional;
import lehr.eit.mesh.Mesh;

/** A conductivity for each node of a mesh, and a contact impedance for each electrode. Immutable. */
public final class Image {
    private final Mesh mesh;
    private final double[] conductivity;
    private final double[] contactImpedance;
    private final Optional<double[]> susceptivity;

    Image(Mesh mesh, double[] conductivity, double[] contactImpedance) {
        this(mesh, conductivity, contactImpedance, Optional.empty());
    }

    private Image(Mesh mesh, double[] conductivity, double[] contactImpedance, Optional<double[]> susceptivity) {
        this.susceptivity = susceptivity;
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

    /** The imaginary part of the admittivity in S/m, for each node, if the readings were complex. */
    public Optional<double[]> susceptivity() {
        return susceptivity.map(double[]::clone);
    }

    /** The same image with that part. */
    public Image withSusceptivity(double[] values) {
        if (values.length != conductivity.length) {
            throw new IllegalArgumentException("expected values for " + conductivity.length + " nodes");
        }
        return new Image(mesh, conductivity, contactImpedance, Optional.of(values.clone()));
    }

    /** Ohm m², for each electrode. */
    public double[] contactImpedance() {
        return contactImpedance.clone();
    }
}
