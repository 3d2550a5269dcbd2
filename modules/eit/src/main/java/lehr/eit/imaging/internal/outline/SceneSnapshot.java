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

    static SceneSnapshot of(List<FlatInclusion> inclusions) {
        return new SceneSnapshot(inclusions.stream()
                .map(inclusion -> new Part(
                        inclusion.material,
                        inclusion.hyperparameter,
                        inclusion.family == Family.FOURIER
                                ? inclusion.parameters
                                : DoubleStream.concat(
                                                Arrays.stream(inclusion.parameters),
                                                DoubleStream.of(inclusion.family.ordinal()))
                                        .toArray()))
                .toList());
    }

    List<FlatInclusion> inclusions(Domain domain) {
        return parts.stream()
                .map(part -> {
                    int last = part.parameters.length - 1;
                    boolean fourier = part.parameters.length == FlatInclusion.OUTLINE + FourierOutline.COEFFICIENTS;
                    return new FlatInclusion(
                            domain,
                            fourier ? Family.FOURIER : Family.values()[(int) part.parameters[last]],
                            part.material,
                            part.roughness,
                            fourier ? part.parameters : Arrays.copyOf(part.parameters, last));
                })
                .toList();
    }
}
