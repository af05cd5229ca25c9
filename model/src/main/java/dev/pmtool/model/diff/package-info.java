/**
 * What changed between two layouts, and what that does to a device. Hides how they were compared.
 */
@NullMarked
package dev.pmtool.model.diff;

import org.jspecify.annotations.NullMarked;
