package lehr.eit.internal.outline;

import java.util.List;

/** A scene's blobs as a checkpoint holds them. */
record Sketch(List<Part> parts) {
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Part(Material material, double roughness, double[] parameters) {}

    static Sketch of(List<Blob> blobs) {
        return new Sketch(blobs.stream()
                .map(blob -> new Part(blob.material, blob.roughness, blob.parameters))
                .toList());
    }

    List<Blob> blobs(Arena arena) {
        return parts.stream()
                .map(part -> new Blob(arena, part.material, part.roughness, part.parameters))
                .toList();
    }
}
