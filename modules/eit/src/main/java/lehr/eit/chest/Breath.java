package lehr.eit.chest;

/**
 * One breath, from an end-expiratory low of the global waveform to the next. Frames count from 0.
 *
 * @param start its first frame
 * @param peak the end of inspiration
 * @param end the next breath's start
 * @param tidalChange the sum of its tidal image, over the mean of all breaths'
 * @param endExpiratoryLevel the unfiltered waveform at its start, in the same unit
 * @param measures of its own tidal image
 */
public record Breath(
        int start, int peak, int end, double tidalChange, double endExpiratoryLevel, RegionalMeasures measures) {}
