package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A scene's inclusions as a checkpoint holds them. */
@SuppressWarnings("EnumOrdinal") // Families are only ever added at the end.
record SceneSnapshot(List<Part> parts) {
    /** The roughness is any family's hyperparameter. A geometric form's parameters end in its family's number. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Part(Material material, double roughness, double[] parameters) {}

    /** The unit of the radius's logarithm in format 1, whose parts are all Fourier outlines and name no family. */
    private static final double FIRST_RADIUS_SPREAD = 0.35;

    static SceneSnapshot of(List<FlatInclusion> inclusions) {
        return new SceneSnapshot(inclusions.stream()
                .map(inclusion -> new Part(
                        inclusion.material,
                        inclusion.hyperparameter,
                        DoubleStream.concat(
                                        Arrays.stream(inclusion.parameters),
                                        DoubleStream.of(inclusion.family.ordinal()))
                                .toArray()))
                .toList());
    }

    List<FlatInclusion> inclusions(Domain domain) {
        return parts.stream().map(part -> inclusion(part, domain)).toList();
    }

    private static FlatInclusion inclusion(Part part, Domain domain) {
        int last = part.parameters.length - 1;
        if (part.parameters.length != FlatInclusion.OUTLINE + FourierOutline.COEFFICIENTS) {
            Family family = Family.values()[(int) part.parameters[last]];
            return new FlatInclusion(
                    domain, family, part.material, part.roughness, Arrays.copyOf(part.parameters, last));
        }
        double[] parameters = part.parameters.clone();
        parameters[FlatInclusion.RADIUS] *= FIRST_RADIUS_SPREAD / FlatInclusion.LOG_RADIUS_SPREAD;
        return new FlatInclusion(domain, Family.FOURIER, part.material, part.roughness, parameters);
    }
}
