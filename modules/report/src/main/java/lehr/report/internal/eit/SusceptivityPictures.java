package lehr.report.internal.eit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.eit.imaging.Estimate;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Series;
import lehr.files.Numbers;
import lehr.report.internal.drawing.ColourScale;
import lehr.report.internal.drawing.Page;

/** The imaginary part of complex images, on a linear scale about its background. */
final class SusceptivityPictures {
    /**
     * Fainter changes, as a share of the background's conductivity, stay pale, so that noise does not look like one.
     */
    private static final double LEAST_REACH = 0.02;

    private final double neutral;
    private final ColourScale scale;

    /** The scale holds these values. */
    private SusceptivityPictures(double neutral, double conductivity, DoubleStream values) {
        this.neutral = neutral;
        double reach = Math.max(
                LEAST_REACH * conductivity,
                values.map(value -> Math.abs(value - neutral)).max().orElse(0));
        double step = Math.pow(10, Math.floor(Math.log10(reach)) - 1);
        scale = ColourScale.signed(
                reach,
                IntStream.rangeClosed(-2, 2)
                        .mapToObj(i -> reach * i / 2)
                        .collect(Collectors.toMap(
                                change -> change,
                                change -> Numbers.rounded(Math.round((neutral + change) / step) * step, 4))));
    }

    /** A section with both parts of a complex estimate side by side. */
    static void add(Page page, TankPicture tank, Estimate estimate, TankPicture.Field conductivity) {
        Estimate.ImaginaryParts parts = estimate.imaginary().orElseThrow();
        SusceptivityPictures pictures = new SusceptivityPictures(
                parts.background(),
                estimate.background(),
                Arrays.stream(estimate.image().susceptivity().orElseThrow()));
        double[] pixels = pictures.changes(parts.pixels().stream().mapToDouble(Double::doubleValue));
        page.section(
                        "Conductivity and susceptivity",
                        "The real and imaginary parts of the admittivity, each on its own scale. The background's"
                                + " phase includes any that the instrument adds to all readings.")
                .figure(
                        "Real part: conductivity (S/m)",
                        conductivity.svg("Conductivity in S/m"),
                        background(estimate.background()))
                .figure(
                        "Imaginary part: susceptivity (S/m)",
                        tank.ofPixels(pixels, true, pictures.scale, "S/m").svg("Susceptivity in S/m"),
                        background(parts.background()));
    }

    /** Draws the susceptivity of any frame of a complex series, on one scale about the first frame's median. */
    static Function<Image, TankPicture.Field> painter(List<Series.Frame> frames) {
        Function<Image, DoubleStream> values =
                image -> Arrays.stream(image.susceptivity().orElseThrow());
        Image first = frames.get(0).image();
        SusceptivityPictures pictures = new SusceptivityPictures(
                median(values.apply(first)),
                median(Arrays.stream(first.conductivity())),
                frames.stream().map(Series.Frame::image).flatMapToDouble(values));
        TankPicture tank = new TankPicture(first.mesh());
        return image -> tank.nodal(pictures.changes(values.apply(image)), pictures.scale, "S/m");
    }

    /** A value in S/m, to this many digits in each part. */
    static String admittivity(double conductivity, OptionalDouble susceptivity, int digits) {
        String real = Numbers.rounded(conductivity, digits);
        if (susceptivity.isEmpty()) {
            return real;
        }
        double step = Math.pow(10, Math.floor(Math.log10(conductivity)) - digits);
        double imaginary = Math.round(susceptivity.orElseThrow() / step) * step;
        return real + (imaginary < 0 ? "-" : "+") + Numbers.rounded(Math.abs(imaginary), digits) + "j";
    }

    /** An estimate's background likewise. */
    static String background(Estimate estimate) {
        return admittivity(
                estimate.background(),
                estimate.imaginary().stream()
                        .mapToDouble(Estimate.ImaginaryParts::background)
                        .findAny(),
                3);
    }

    private static String background(double value) {
        return "The background has " + Numbers.rounded(value, 3) + " S/m.";
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private double[] changes(DoubleStream values) {
        return values.map(value -> value - neutral).toArray();
    }
}
