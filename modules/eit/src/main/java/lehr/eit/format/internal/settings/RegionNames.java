package lehr.eit.format.internal.settings;

import java.util.List;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Region;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Spelling;

/** Finds the regions of a mesh that a case file names. */
public final class RegionNames {
    private RegionNames() {}

    /** An unknown name is an error of the setting that gave it. */
    public static Region region(Mesh mesh, String name, Setting setting) {
        return mesh.regions().stream()
                .filter(region -> region.isCalled(name))
                .findFirst()
                .orElseThrow(() -> setting.error("the mesh has no region " + InputException.quote(name) + "; "
                        + Spelling.suggestion(name, all(mesh))));
    }

    static List<String> all(Mesh mesh) {
        return mesh.regions().stream().map(Region::name).toList();
    }
}
