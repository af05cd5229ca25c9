/**
 * Which of a layout's partitions lie at an address, and which holds which. Hides the index that
 * makes both quick to ask.
 */
@NullMarked
package dev.pmtool.analysis.structure;

import org.jspecify.annotations.NullMarked;
