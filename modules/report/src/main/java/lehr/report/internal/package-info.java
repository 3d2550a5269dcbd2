/**
 * Results as files: data, pictures, result.json and one self-contained page, report.html. A page makes no network
 * request, and a user's text in it stays text.
 */
@NullMarked
package lehr.report.internal;

import org.jspecify.annotations.NullMarked;
