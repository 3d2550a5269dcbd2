package lehr.eit.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import lehr.anneal.ProgressListener;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.mesh.Mesh;

/**
 * The images of a recording's frames.
 *
 * @param first the first frame's, in full
 * @param frames every frame's, in brief
 */
public record Series(Reconstruction first, List<Frame> frames) {

    /** One frame's image, its cost, its misfit as a share of its readings, and the candidates that it took. */
    public record Frame(Image image, double cost, double relativeMisfit, long evaluations) {
        /** A result in brief. */
        public static Frame of(FrameResult result) {
            return new Frame(result.image(), result.cost(), result.relativeMisfit(), result.evaluations());
        }

        /** Computes a frame, or reads it from the checkpoint if it was finished before. Empty if it is interrupted. */
        public static Optional<Frame> once(Checkpoint checkpoint, Mesh mesh, Function<Checkpoint, Frame> work) {
            return checkpoint
                    .once(Stored.class, place -> {
                        Frame frame = work.apply(place);
                        return new Stored(
                                frame.image.conductivity(),
                                frame.image.contactImpedance(),
                                frame.cost,
                                frame.relativeMisfit,
                                frame.evaluations);
                    })
                    .map(stored -> new Frame(
                            new Image(mesh, stored.conductivity, stored.contactImpedance),
                            stored.cost,
                            stored.relativeMisfit,
                            stored.evaluations));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed or compared.
    private record Stored(
            double[] conductivity, double[] contactImpedance, double cost, double relativeMisfit, long evaluations) {}

    /** Receives the fraction of the series that is done, and the current frame's cost. */
    @FunctionalInterface
    public interface Listener {
        /** Called as each temperature level ends. */
        void onProgress(double shareDone, double cost);
    }

    /**
     * Reconstructs the first frame from a uniform body, and each later one from the image before it. Bounds and the
     * prior's weight are those of the first frame's problem throughout, so that frames can be compared. An interrupted
     * series ends with the last frame that was finished, or with the first as it stands.
     */
    public static Series of(
            Recording recording,
            InverseProblem problem,
            Reconstructor cold,
            Reconstructor warm,
            long seed,
            Listener listener,
            Checkpoint checkpoint) {
        int count = recording.frames().size();
        IntFunction<ProgressListener> progressOf = frame -> progress -> {
            listener.onProgress(
                    (frame + progress.shareDone().orElse(0)) / count,
                    progress.level().bestCost());
            return true;
        };
        Reconstruction first = cold.run(problem, Optional.empty(), seed, progressOf.apply(0), checkpoint.part(0));
        List<Frame> frames = new ArrayList<>(List.of(Frame.of(first)));
        for (int i = 1; i < count && frames.size() == i; i++) {
            int frame = i;
            InverseProblem next = new InverseProblem(
                    recording.measurement(frame),
                    problem.start(),
                    problem.conductivity(),
                    problem.contactImpedance(),
                    problem.tied(),
                    problem.priorWeight());
            Optional<Image> earlier = Optional.of(frames.get(frame - 1).image());
            Frame.once(
                            checkpoint.part(frame),
                            first.image().mesh(),
                            place -> Frame.of(warm.run(next, earlier, seed + frame, progressOf.apply(frame), place)))
                    .ifPresent(frames::add);
        }
        return new Series(first, List.copyOf(frames));
    }
}
