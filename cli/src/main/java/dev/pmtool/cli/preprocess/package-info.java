/** {@code pm preprocess}. Hides the flags of the preprocessor from every command that has them. */
@NullMarked
package dev.pmtool.cli.preprocess;

import org.jspecify.annotations.NullMarked;
