/** {@code pm preprocess}, and the preprocessor's options for every command that has them. */
@NullMarked
package dev.pmtool.cli.preprocess;

import org.jspecify.annotations.NullMarked;
