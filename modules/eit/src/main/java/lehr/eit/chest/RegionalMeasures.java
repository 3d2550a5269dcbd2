package lehr.eit.chest;

import java.util.List;

/**
 * The distribution of a tidal image, by the names of Frerichs et al., Thorax 72:83, 2017. Shares are of its positive
 * sum.
 *
 * @param rightShare on the patient's right
 * @param layerShares in four layers of equal depth, front to back
 * @param centreOfVentilation the weighted mean depth: 0 at the front, and 1 at the back
 * @param globalInhomogeneity over the pixels at 20% of the maximum or more, the sum of the distances from their median
 *     over their sum (Zhao et al., 2009)
 * @param silentFront the share of the model's lung pixels that are under 10% of the maximum, and in front of the centre
 *     of ventilation; NaN if the model has no lungs
 * @param silentBack the same behind it
 */
public record RegionalMeasures(
        double rightShare,
        List<Double> layerShares,
        double centreOfVentilation,
        double globalInhomogeneity,
        double silentFront,
        double silentBack) {}
