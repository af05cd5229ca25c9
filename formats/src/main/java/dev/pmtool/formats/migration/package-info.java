/**
 * Turns a build with Partition Manager into the files that give the same layout without it. Hides
 * which overlay and Kconfig lines each image needs, and how sysbuild is handed them.
 */
@NullMarked
package dev.pmtool.formats.migration;

import org.jspecify.annotations.NullMarked;
