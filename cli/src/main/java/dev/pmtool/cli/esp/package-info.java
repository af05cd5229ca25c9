/** Commands. */
@NullMarked
package dev.pmtool.cli.esp;

import org.jspecify.annotations.NullMarked;
