/** {@code pm report}, and the map in other commands' summaries. Hides what a terminal can show. */
@NullMarked
package dev.pmtool.cli.report;

import org.jspecify.annotations.NullMarked;
