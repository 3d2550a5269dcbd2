package lehr.eit.check;

/**
 * An alternative protocol or file layout for a frame.
 *
 * @param advice what to change in the case or the file
 * @param residual the relative residual of a uniform body under it
 */
public record Rival(String advice, double residual) {}
