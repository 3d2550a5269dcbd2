package lehr.report.internal.eit;

/** What a reader asks of an image first, answered in sentences. */
interface Answers {
    String SEE_WARNING = "See the warning above. ";

    /** What was found, and where. */
    String found();

    /** How sure that is. */
    String certainty();

    /** Whether the image fits the data, given whether the page warns against trusting it. */
    String fit(boolean warned);
}
