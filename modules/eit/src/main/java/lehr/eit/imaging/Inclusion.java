package lehr.eit.imaging;

import java.util.List;

/**
 * A connected part of a segmentation.
 *
 * @param conductive whether it conducts better than the background
 * @param centre its centroid's x and y, and z in 3D, in metres
 * @param size its area in m², or its volume in m³
 * @param conductivity the image's median within it, S/m
 * @param probability its class's mean probability within it
 */
public record Inclusion(
        boolean conductive, List<Double> centre, double size, double conductivity, double probability) {}
