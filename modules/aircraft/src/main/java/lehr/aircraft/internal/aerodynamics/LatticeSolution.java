package lehr.aircraft.internal.aerodynamics;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.geometry.internal.Configuration;
import lehr.aircraft.geometry.internal.Control;
import lehr.aircraft.internal.lattice.Flow;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.NormalChange;
import org.jspecify.annotations.Nullable;

/** A configuration's lattice, solved in free air and, when first asked, on the runway. Thread-safe. */
public final class LatticeSolution {
    public final Configuration configuration;
    public final Fidelity fidelity;
    final Lattice lattice;
    final Flow freeAir;
    private final List<NormalChange> controls = new ArrayList<>();
    private @Nullable Flow onRunway;

    /**
     * Solves it.
     *
     * @throws IllegalArgumentException if the equations are singular
     */
    public LatticeSolution(Configuration configuration, Fidelity fidelity) {
        this.configuration = configuration;
        this.fidelity = fidelity;
        lattice = fidelity.lattice(configuration);
        for (Control.Kind kind : Control.Kind.values()) {
            if (kind != Control.Kind.FLAP || configuration.hasFlaps()) {
                controls.add(fidelity.deflection(configuration, lattice, kind));
            }
        }
        freeAir = Flow.inFreeAir(lattice, controls);
    }

    synchronized Flow onRunway() {
        if (onRunway == null) {
            onRunway = Flow.onRunway(lattice, controls, fidelity == Fidelity.FINE);
        }
        return onRunway;
    }
}
