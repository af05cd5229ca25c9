/** {@code pm init}. Hides which flags may describe a new project's device. */
@NullMarked
package dev.pmtool.cli.init;

import org.jspecify.annotations.NullMarked;
