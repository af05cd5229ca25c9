/** The commands that turn a solved Partition Manager layout into other files. Hides their flags. */
@NullMarked
package dev.pmtool.cli.ncs;

import org.jspecify.annotations.NullMarked;
