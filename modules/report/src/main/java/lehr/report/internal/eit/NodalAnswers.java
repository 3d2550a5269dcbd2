package lehr.report.internal.eit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Reconstruction;
import lehr.eit.mesh.Mesh;
import lehr.files.Numbers;

/**
 * An image that has no objects and no posterior, in words.
 *
 * @param frame the image
 */
record NodalAnswers(FrameResult frame) implements Answers {
    @Override
    public String found() {
        double[] conductivity = frame.image().conductivity();
        Comparator<Integer> rising = Comparator.comparingDouble(node -> conductivity[node]);
        List<Integer> nodes = IntStream.range(0, conductivity.length).boxed().toList();
        return "The conductivity is lowest " + at(nodes.stream().min(rising).orElseThrow()) + ", and highest "
                + at(nodes.stream().max(rising).orElseThrow()) + ".";
    }

    private String at(int node) {
        Mesh mesh = frame.image().mesh();
        return Places.inWords(mesh, Places.ofNode(mesh, node)) + ", with "
                + Numbers.rounded(frame.image().conductivity()[node], 3) + " S/m";
    }

    @Override
    public String certainty() {
        return "This method gives one smoothed image, and no probabilities. The method anneal lists objects, and says"
                + " how sure it is of each.";
    }

    @Override
    public String fit(boolean warned) {
        return (warned ? SEE_WARNING : "") + "The image misses the readings by "
                + Numbers.percent(frame.relativeMisfit())
                + (frame instanceof Reconstruction result
                        ? "; the best uniform body misses them by "
                                + Numbers.percent(result.problem().start().relativeMisfit())
                        : "")
                + ".";
    }
}
