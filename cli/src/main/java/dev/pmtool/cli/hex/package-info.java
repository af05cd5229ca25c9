/** {@code pm merge-hex}. Hides how its flags assign files to partitions. */
@NullMarked
package dev.pmtool.cli.hex;

import org.jspecify.annotations.NullMarked;
