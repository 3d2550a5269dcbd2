package lehr.eit.imaging.internal.search;

/** Judges other shapes for one object of a scene, with no forward solve. */
public interface Surrogate<S extends Shape<S>> {
    /** Whether it holds for this object. */
    boolean covers(S shape);

    /** Whether two shapes are one object, in whatever form. */
    boolean isSameObject(S first, S second);

    /** The shapes that an object which it covers may have. */
    ShapeAverage<S> average(Scene<S> scene, int object);
}
