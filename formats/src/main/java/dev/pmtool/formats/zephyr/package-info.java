/**
 * Reads a Zephyr or nRF Connect SDK build folder. Hides where such a build keeps its images, and
 * whether Partition Manager or devicetree holds its layout.
 */
@NullMarked
package dev.pmtool.formats.zephyr;

import org.jspecify.annotations.NullMarked;
