/**
 * The results of {@code pm check} and {@code pm diff}, for people and for scripts. Hides their
 * wording and keys.
 */
@NullMarked
package dev.pmtool.report.findings;

import org.jspecify.annotations.NullMarked;
