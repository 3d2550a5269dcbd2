package lehr.eit.imaging.internal.calibration;

import java.util.List;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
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
    /** Its mesh. */
    public Mesh mesh() {
        return system.mesh();
    }
}
