/**
 * The files that {@code pm init} starts a project with. Hides the choice of partitions and sizes.
 */
@NullMarked
package dev.pmtool.formats.starter;

import org.jspecify.annotations.NullMarked;
