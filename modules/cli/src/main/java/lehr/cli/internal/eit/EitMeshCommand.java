package lehr.cli.internal.eit;

import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.eit.Eit;
import lehr.eit.mesh.Mesh;
import lehr.report.internal.eit.MeshReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lehr eit mesh}. */
@Command(
        name = "mesh",
        description = "Mesh the tank that a case file describes, and draw it.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit mesh meshes/disk-32.toml --out out")
final class EitMeshCommand implements Runnable {
    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    OptionalCase optionalCase = new OptionalCase();

    @Override
    public void run() {
        CommandRun run = options.start(optionalCase.file, optionalCase);
        Mesh mesh = Eit.of(run.settings).mesh();
        run.open(MeshReport.NAMES);
        run.write(MeshReport.files(run.info(), mesh));
        run.summarize(mesh.nodeCount() + " nodes, " + mesh.elementCount() + " elements, " + mesh.electrodeCount()
                + " electrodes");
    }
}
