/**
 * The commands that solve rules: {@code pm solve} and {@code pm explain}. Hides which option or
 * file each input comes from.
 */
@NullMarked
package dev.pmtool.cli.solve;

import org.jspecify.annotations.NullMarked;
