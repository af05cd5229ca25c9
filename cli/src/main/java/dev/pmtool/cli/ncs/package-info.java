/** Commands. */
@NullMarked
package dev.pmtool.cli.ncs;

import org.jspecify.annotations.NullMarked;
