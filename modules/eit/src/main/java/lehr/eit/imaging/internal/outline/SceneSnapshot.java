package lehr.eit.imaging.internal.outline;

import java.util.List;

/** A scene's blobs as a checkpoint holds them. */
record SceneSnapshot(List<Part> parts) {
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Part(Material material, double roughness, double[] parameters) {}

    static SceneSnapshot of(List<FourierInclusion> blobs) {
        return new SceneSnapshot(blobs.stream()
                .map(blob -> new Part(blob.material, blob.roughness, blob.parameters))
                .toList());
    }

    List<FourierInclusion> blobs(Domain arena) {
        return parts.stream()
                .map(part -> new FourierInclusion(arena, part.material, part.roughness, part.parameters))
                .toList();
    }
}
