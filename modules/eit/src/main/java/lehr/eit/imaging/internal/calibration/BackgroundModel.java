package lehr.eit.imaging.internal.calibration;

import java.util.Collections;
import java.util.List;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.UniformFit;
import lehr.eit.mesh.Mesh;

/**
 * A body with the conductivity and contacts that it has when empty.
 *
 * @param system its matrix, with a coefficient for each element and then for each contact
 * @param layout the shape of its transfer tables
 * @param background S/m
 * @param contactImpedance ohm m², for each electrode
 */
public record BackgroundModel(
        ElectrodeSystem system, TransferLayout layout, double background, List<Double> contactImpedance) {
    /** The uniform body that was fitted to a frame. */
    static BackgroundModel of(Measurement frame, UniformFit fit) {
        Mesh mesh = frame.body().mesh();
        Assembly assembly =
                new Assembly(mesh, frame.body().height(), frame.body().contact() == ContactModel.LUMPED);
        return new BackgroundModel(
                assembly.system(assembly.elements(), mesh.elementCount()),
                new TransferLayout(frame.currents()),
                fit.conductivity(),
                Collections.nCopies(mesh.electrodeCount(), fit.contactImpedance()));
    }

    /** Its mesh. */
    public Mesh mesh() {
        return system.mesh();
    }
}
