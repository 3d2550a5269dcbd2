package lehr.eit.imaging;

import java.util.Locale;

/**
 * A reason not to trust an image.
 *
 * @param finding what is wrong, as a sentence
 * @param advice what to try, or nothing
 */
public record ImageWarning(String finding, String advice) {
    /** A message that starts in lower case, as a sentence with no advice. */
    public static ImageWarning of(String message) {
        return new ImageWarning(message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) + ".", "");
    }

    /** The finding, then the advice. */
    public String text() {
        return (finding + " " + advice).strip();
    }
}
