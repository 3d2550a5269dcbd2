package lehr.report.internal.eit;

import java.util.List;
import java.util.Map;
import lehr.eit.format.GmshWriter;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;

/** The files of a mesh. */
public final class MeshReport {
    private static final String MESH = "mesh.msh";
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(MESH, RunFiles.REPORT);

    private MeshReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Mesh mesh) {
        double angle = mesh.smallestAngle();
        RunFiles files = new RunFiles(run)
                .key("nodes", mesh.nodeCount())
                .key("elements", mesh.elementCount())
                .key("electrodes", mesh.electrodeCount())
                .key("smallestAngle", angle);
        files.text(MESH, GmshWriter.text(mesh));
        files.page
                .keyFigures(
                        "Nodes",
                        Integer.toString(mesh.nodeCount()),
                        "Elements",
                        Integer.toString(mesh.elementCount()),
                        "Electrodes",
                        Integer.toString(mesh.electrodeCount()),
                        "Smallest angle",
                        Numbers.rounded(angle, 3) + "\u00b0")
                .section("Mesh")
                .figure(
                        "Elements and electrodes",
                        new TankPicture(mesh).wireframe(),
                        "x runs to the right and y up. Electrodes are orange, and regions other than "
                                + mesh.regions().get(0).name() + " blue.");
        if (mesh.dimension() == 3) {
            files.page.wideFigure(
                    new TankPicture(mesh).unrolledWall(), "The wall unrolled, as seen from outside, with z up.");
        }
        return files.finish();
    }
}
