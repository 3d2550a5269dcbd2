package lehr.eit.study;

import java.util.List;

/**
 * A tank whose content is known.
 *
 * @param name what to call it
 * @param simulated whether its readings are simulated
 * @param frame its readings in volts, in the protocol's order
 * @param reference those of the empty tank
 * @param truth its segmentation, row after row
 */
public record Target(String name, boolean simulated, List<Double> frame, List<Double> reference, List<Integer> truth) {}
