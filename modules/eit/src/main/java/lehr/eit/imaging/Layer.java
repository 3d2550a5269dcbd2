package lehr.eit.imaging;

import lehr.eit.inverse.Segmentation;

/** Posterior summaries at a mesh's nodes, or at pixels row after row. NaN lies outside the body. Immutable. */
public final class Layer {
    private final double[] contrast;
    private final double[] spread;
    private final double[] resistive;
    private final double[] conductive;
    private final int[] labels;

    private Layer(double[] contrast, double[] spread, double[] resistive, double[] conductive, int[] labels) {
        this.contrast = contrast;
        this.spread = spread;
        this.resistive = resistive;
        this.conductive = conductive;
        this.labels = labels;
    }

    /** Copies of these values, one for each point. The two probabilities are those of {@link #probability}. */
    public static Layer of(double[] contrast, double[] spread, double[] resistive, double[] conductive, int[] labels) {
        return new Layer(contrast.clone(), spread.clone(), resistive.clone(), conductive.clone(), labels.clone());
    }

    /** (s - b) / (s + b) for a conductivity s in a background b: -1 for an insulator, and 1 for a metal. */
    public double[] contrast() {
        return contrast.clone();
    }

    /** The standard deviation of the contrast over the posterior. */
    public double[] spread() {
        return spread.clone();
    }

    /** The probability of lying in a conductive object, or in a resistive one. */
    public double[] probability(boolean ofConductive) {
        return (ofConductive ? conductive : resistive).clone();
    }

    /** The labels of {@link Segmentation}. */
    public int[] labels() {
        return labels.clone();
    }
}
