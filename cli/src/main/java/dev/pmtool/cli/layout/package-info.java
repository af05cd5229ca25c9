/** The commands that take a layout of any format. Hides the options that each format needs. */
@NullMarked
package dev.pmtool.cli.layout;

import org.jspecify.annotations.NullMarked;
