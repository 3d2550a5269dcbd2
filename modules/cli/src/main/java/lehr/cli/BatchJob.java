package lehr.cli;

import java.util.List;
import java.util.Map;

/**
 * One command of a batch.
 *
 * @param name its folder's
 * @param command such as "eit reconstruct"
 * @param varied the values that set it apart from the others of its table
 * @param arguments its whole command line
 */
record BatchJob(String name, String command, Map<String, Object> varied, List<String> arguments) {}
