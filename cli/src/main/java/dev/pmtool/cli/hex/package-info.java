/** {@code pm merge-hex}. */
@NullMarked
package dev.pmtool.cli.hex;

import org.jspecify.annotations.NullMarked;
