/**
 * Devicetree source as a tree of nodes and properties with positions. Hides the grammar, includes,
 * cell arithmetic, and how blocks merge and delete. It knows nothing of bindings or addresses.
 */
@NullMarked
package dev.pmtool.formats.dts.syntax;

import org.jspecify.annotations.NullMarked;
