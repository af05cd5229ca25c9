/** The commands that take a layout file of any format, and the options for reading one. */
@NullMarked
package dev.pmtool.cli.layout;

import org.jspecify.annotations.NullMarked;
