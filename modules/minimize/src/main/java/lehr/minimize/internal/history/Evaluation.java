package lehr.minimize.internal.history;

import lehr.anneal.Point;

/**
 * One row of history.csv.
 *
 * @param number from 1, in the order in which the search proposed the points; 0 for a row of an earlier run
 * @param point what the program was given
 * @param answer what it gave
 */
public record Evaluation(long number, Point point, Answer answer) {}
