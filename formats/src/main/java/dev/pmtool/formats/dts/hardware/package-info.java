/**
 * What a devicetree means: addresses, buses, bindings applied to nodes, interrupts and other
 * specifiers. Hides cell counts, {@code ranges} and nexus maps from those who print macros or
 * layouts.
 */
@NullMarked
package dev.pmtool.formats.dts.hardware;

import org.jspecify.annotations.NullMarked;
