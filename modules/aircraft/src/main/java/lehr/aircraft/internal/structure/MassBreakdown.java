package lehr.aircraft.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.stability.MassProperties;
import lehr.aircraft.internal.stability.Tensor;
import lehr.aircraft.rules.Air;

/** Weight and balance: the parts, with their total and its centre of gravity. Immutable. */
public final class MassBreakdown {
    private final List<MassItem> items;
    private final double mass;
    private final Vector3 centre;

    public MassBreakdown(List<MassItem> items) {
        this.items = List.copyOf(items);
        double sum = 0;
        Vector3 moment = Vector3.ZERO;
        for (MassItem item : items) {
            sum += item.mass();
            moment = moment.plus(item.mass(), item.centre());
        }
        mass = sum;
        centre = moment.times(1 / sum);
    }

    public List<MassItem> items() {
        return items;
    }

    public double mass() {
        return mass;
    }

    public Vector3 centre() {
        return centre;
    }

    /** With further parts. */
    public MassBreakdown plus(MassItem... more) {
        List<MassItem> all = new ArrayList<>(items);
        Collections.addAll(all, more);
        return new MassBreakdown(all);
    }

    /** With its inertia about the centre of gravity, by the parallel-axis theorem. */
    public MassProperties properties(Air air) {
        Tensor inertia = Tensor.ZERO;
        for (MassItem item : items) {
            Vector3 arm = item.centre().minus(centre);
            Vector3 own = item.inertia();
            inertia = inertia.plus(1, new Tensor(own.x(), own.y(), own.z(), 0, 0, 0))
                    .plus(item.mass() * arm.dot(arm), Tensor.IDENTITY)
                    .plus(-item.mass(), Tensor.outer(arm));
        }
        return new MassProperties(mass, centre, inertia, MassProperties.Units.SI, Air.GRAVITY, air.density());
    }
}
