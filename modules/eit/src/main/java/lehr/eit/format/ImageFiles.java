package lehr.eit.format;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.Layer;
import lehr.eit.inverse.FrameResult;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Segmentation;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;
import lehr.files.Numbers;

/** An image as the text of the files that other programs read. */
public final class ImageFiles {
    /** The file that an estimate adds. */
    public static final String UNCERTAINTY = "uncertainty.csv";

    /** The file that complex readings add in 2D, laid out as image.csv. */
    public static final String SUSCEPTIVITY = "susceptivity.csv";

    /** The file that a complex series adds, laid out as frames.csv. */
    public static final String SUSCEPTIVITY_FRAMES = "susceptivity-frames.csv";

    private final Mesh mesh;
    private final Optional<double[]> susceptivity;
    private final String[] conductivity;
    private final String[] coordinates;

    private ImageFiles(Image image) {
        mesh = image.mesh();
        susceptivity = image.susceptivity();
        conductivity =
                Arrays.stream(image.conductivity()).mapToObj(Numbers::exact).toArray(String[]::new);
        coordinates = new String[3 * mesh.nodeCount()];
        Arrays.setAll(coordinates, i -> Numbers.exact(mesh.coordinate(i / 3, i % 3)));
    }

    /** The names of the files that {@link #of} makes for a mesh and this many frames. */
    public static List<String> names(Mesh mesh, int frames) {
        return Stream.of(
                        "nodes.csv",
                        "conductivity.vtu",
                        "conductivity.msh",
                        mesh.dimension() == 2 ? "image.csv" : "",
                        mesh.dimension() == 2 ? "segmentation.csv" : "",
                        frames > 1 ? "frames.csv" : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Each file's text by its name. Those that can hold only one frame have the first. */
    public static Map<String, String> of(List<Image> frames) {
        return of(frames, Optional.empty());
    }

    /** The same with the first frame's estimate, which gives the pixels, the segmentation and their uncertainty. */
    public static Map<String, String> of(List<Image> frames, Optional<Estimate> estimate) {
        Image first = frames.get(0);
        return estimate.map(one -> ofResult(one, frames))
                .orElseGet(() -> texts(
                        frames,
                        () -> PixelGrid.around(first.mesh(), FrameResult.PIXELS)
                                .sample(first.mesh(), first.conductivity()),
                        estimate));
    }

    /** The same from any method's result for the first frame. Only an estimate has a segmentation of its own. */
    public static Map<String, String> ofResult(FrameResult first, List<Image> frames) {
        return texts(
                frames,
                first::pixelConductivity,
                first instanceof Estimate estimate ? Optional.of(estimate) : Optional.empty());
    }

    private static Map<String, String> texts(
            List<Image> frames, Supplier<double[]> sampler, Optional<Estimate> estimate) {
        Image first = frames.get(0);
        Mesh mesh = first.mesh();
        ImageFiles files = new ImageFiles(first);
        List<String[]> steps =
                frames.size() == 1 ? List.<String[]>of(files.conductivity) : steps(frames, Image::conductivity);
        Iterator<String> names = names(mesh, frames.size()).iterator();
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(names.next(), files.nodes());
        texts.put(names.next(), vtu(first, estimate));
        texts.put(names.next(), GmshWriter.text(mesh, "conductivity", steps));
        if (mesh.dimension() == 2) {
            double[] pixels = sampler.get();
            texts.put(names.next(), pixelValues(pixels));
            texts.put(
                    names.next(),
                    LabelFile.text(estimate.map(Estimate::segmentation).orElseGet(() -> Segmentation.of(pixels))));
        }
        if (frames.size() > 1) {
            texts.put(names.next(), files.frames(steps));
        }
        estimate.ifPresent(one -> texts.put(UNCERTAINTY, files.uncertainty(one)));
        if (mesh.dimension() == 2) {
            estimate.flatMap(Estimate::imaginary)
                    .ifPresent(parts -> texts.put(SUSCEPTIVITY, signedPixels(parts.pixels())));
        }
        if (frames.size() > 1 && files.susceptivity.isPresent()) {
            texts.put(
                    SUSCEPTIVITY_FRAMES,
                    files.frames(steps(frames, frame -> frame.susceptivity().orElseThrow())));
        }
        return texts;
    }

    private static List<String[]> steps(List<Image> frames, Function<Image, double[]> part) {
        return frames.stream()
                .map(frame -> Arrays.stream(part.apply(frame))
                        .mapToObj(value -> Float.toString((float) value))
                        .toArray(String[]::new))
                .toList();
    }

    private static String signedPixels(List<Double> pixels) {
        return IntStream.range(0, pixels.size())
                .mapToObj(i -> (pixels.get(i).isNaN()
                                ? "0"
                                : Float.toString(pixels.get(i).floatValue()))
                        + ((i + 1) % FrameResult.PIXELS == 0 ? "\n" : ","))
                .collect(Collectors.joining());
    }

    private String uncertainty(Estimate estimate) {
        Layer nodes = estimate.nodes();
        List<double[]> columns = List.of(
                nodes.contrast(),
                nodes.spread(),
                nodes.probability(false),
                nodes.probability(true),
                estimate.smallestSeen().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        return IntStream.range(0, mesh.nodeCount())
                .mapToObj(node -> mesh.nodeNumber(node)
                        + columns.stream()
                                .map(column -> "," + (float) column[node])
                                .collect(Collectors.joining()) + "\n")
                .collect(Collectors.joining("", "node,contrast,spread,resistive,conductive,smallest_seen\n", ""));
    }

    private String frames(List<String[]> steps) {
        return IntStream.range(0, mesh.nodeCount())
                        .mapToObj(node -> ",node-" + mesh.nodeNumber(node))
                        .collect(Collectors.joining("", "frame", "\n"))
                + IntStream.range(0, steps.size())
                        .mapToObj(i -> (i + 1) + "," + String.join(",", steps.get(i)) + "\n")
                        .collect(Collectors.joining());
    }

    private String nodes() {
        StringBuilder text =
                new StringBuilder("node,x,y,z,conductivity" + (susceptivity.isPresent() ? ",susceptivity\n" : "\n"));
        for (int node = 0; node < mesh.nodeCount(); node++) {
            text.append(mesh.nodeNumber(node)).append(',');
            for (int axis = 0; axis < 3; axis++) {
                text.append(coordinates[3 * node + axis]).append(',');
            }
            text.append(conductivity[node]);
            if (susceptivity.isPresent()) {
                text.append(',').append(Numbers.exact(susceptivity.orElseThrow()[node]));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String vtu(Image image, Optional<Estimate> estimate) {
        List<Inclusion> objects = estimate.map(Estimate::objects).orElse(List.of());
        VtuWriter writer = new VtuWriter(
                        image.mesh(), estimate.map(Estimate::surfaces).orElse(List.of()))
                .with(
                        "conductivity",
                        image.conductivity(),
                        objects.stream().mapToDouble(Inclusion::conductivity).toArray());
        image.susceptivity()
                .ifPresent(values -> writer.with(
                        "susceptivity",
                        values,
                        objects.stream()
                                .mapToDouble(object -> object.susceptivity().orElse(0))
                                .toArray()));
        return writer.text("conductivity");
    }

    /** Fixed decimals that give the least value five digits: several times faster than the shortest exact form. */
    private static String pixelValues(double[] pixels) {
        double least = Arrays.stream(pixels).filter(Double::isFinite).min().orElse(1);
        int decimals = Math.max(1, 4 - (int) Math.floor(Math.log10(least)));
        double scale = Math.pow(10, decimals);
        StringBuilder text = new StringBuilder(10 * pixels.length);
        for (int i = 0; i < pixels.length; i++) {
            if (Double.isNaN(pixels[i])) {
                text.append('0');
            } else {
                int start = text.length();
                text.append(Math.round(pixels[i] * scale));
                while (text.length() - start <= decimals) {
                    text.insert(start, '0');
                }
                text.insert(text.length() - decimals, '.');
            }
            text.append((i + 1) % FrameResult.PIXELS == 0 ? '\n' : ',');
        }
        return text.toString();
    }
}
