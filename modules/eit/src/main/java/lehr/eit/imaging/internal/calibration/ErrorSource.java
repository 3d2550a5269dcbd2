package lehr.eit.imaging.internal.calibration;

/**
 * The variance components of the readings. Each source has a basis, whose coefficients are independent Gaussians with
 * one standard deviation. Its arguments are the first value of that, and whether it is estimated.
 */
enum ErrorSource {
    /** The objects that are sought. */
    OBJECTS(0.05, true),
    /** The part of them that a fit has missed. */
    MISSED(0.001, true),
    /** Slight changes of conductivity away from the wall. */
    BODY(0.02, true),
    /** The background's conductivity, and all else that scales the readings together. */
    DRIFT(0.1, false),
    /** The reference's residual, the common mode and the contacts, each changing by one factor. */
    SHARED(0.3, false),
    /** Conductivity at the wall, which also stands for bubbles and for electrodes that are not as drawn. */
    WALL(0.02, true),
    CONTACTS(0.3, true),
    CURRENTS(0.003, true),
    GAINS(0.003, true),
    /** Gains that the reference got wrong, which act on the change from it. */
    GAINS_ON_CHANGE(0.003, true),
    CURRENTS_ON_CHANGE(0.003, true),
    /** Each pattern's common-mode voltage, which leaks into the channels. */
    COMMON_MODE(0.1, true),
    /** How much of that each channel takes up, as a share of the readings. */
    LEAKS(0.01, true),
    OFFSETS(0.001, true);

    final double firstDeviation;
    final boolean learned;

    ErrorSource(double firstDeviation, boolean learned) {
        this.firstDeviation = firstDeviation;
        this.learned = learned;
    }
}
