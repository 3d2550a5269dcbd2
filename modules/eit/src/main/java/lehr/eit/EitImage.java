package lehr.eit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.ImageFiles;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.ImageWarning;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.internal.method.ImageSeries;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Series;
import lehr.eit.mesh.Mesh;
import lehr.files.internal.OutputFolder;

/**
 * The result of any imaging method. Methods that name no frame give the first one's values, as the result files do.
 */
public final class EitImage {
    private final String method;
    private final ImageSeries series;
    private final DataCheck check;

    EitImage(String method, ImageSeries series, DataCheck check) {
        this.method = method;
        this.series = series;
        this.check = check;
    }

    /** The method that made it, as a case file names it. */
    public String method() {
        return method;
    }

    /** The mesh that it lies on. */
    public Mesh mesh() {
        return first().image().mesh();
    }

    /** S/m, for each node of the mesh. */
    public double[] conductivity() {
        return first().image().conductivity();
    }

    /** The imaginary part of the admittivity likewise, if the readings were complex and the method takes those. */
    public Optional<double[]> susceptivity() {
        return first().image().susceptivity();
    }

    /** The objects that were found, the largest first. The interval method lists none. */
    public List<Inclusion> objects() {
        return first() instanceof Estimate estimate ? estimate.objects() : List.of();
    }

    /**
     * The first frame in full. A calibrated method gives an {@link Estimate}, with its uncertainty, and the interval
     * method a {@link lehr.eit.inverse.Reconstruction}, with the course of its search.
     */
    public FrameResult first() {
        return series.first();
    }

    /** Every frame in brief. After an interruption, those that were finished. */
    public List<Series.Frame> frames() {
        return series.frames();
    }

    /** The frame, from 0, that differs most from the reference or, if there is none, from a uniform body. */
    public int shownFrame() {
        return series.shownFrame();
    }

    /** That frame in full. The interval method keeps only the first so. */
    public Optional<FrameResult> shown() {
        return series.shown();
    }

    /** How the recording fits a uniform body, and which electrodes look bad. */
    public DataCheck check() {
        return check;
    }

    /** Why the image may mislead. Read these first. */
    public List<ImageWarning> warnings() {
        return Stream.concat(series.warning().stream(), check.objection().map(ImageWarning::of).stream())
                .toList();
    }

    /**
     * The tables and meshes that other programs read, such as nodes.csv and conductivity.vtu: each one's text by name.
     */
    public Map<String, String> files() {
        return ImageFiles.ofResult(
                first(), frames().stream().map(Series.Frame::image).toList());
    }

    /** Writes {@link #files} into a folder, atomically, in place of any of the same names. */
    public void write(Path folder) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        files().forEach((name, text) -> contents.put(name, text.getBytes(StandardCharsets.UTF_8)));
        OutputFolder.open(folder, true, contents.keySet()).write(contents);
    }
}
