package lehr.eit.imaging.internal.outline;

import java.util.List;

/** A scene's inclusions as a checkpoint holds them. */
record SceneSnapshot(List<Part> parts) {
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Part(Material material, double roughness, double[] parameters) {}

    static SceneSnapshot of(List<FourierInclusion> inclusions) {
        return new SceneSnapshot(inclusions.stream()
                .map(inclusion -> new Part(inclusion.material, inclusion.roughness, inclusion.parameters))
                .toList());
    }

    List<FourierInclusion> inclusions(Domain domain) {
        return parts.stream()
                .map(part -> new FourierInclusion(domain, part.material, part.roughness, part.parameters))
                .toList();
    }
}
