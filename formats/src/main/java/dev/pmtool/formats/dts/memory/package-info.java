/**
 * What a devicetree says about one memory: its extent, sectors and write size. Hides the vendors'
 * bindings, and what only their flash drivers know.
 */
@NullMarked
package dev.pmtool.formats.dts.memory;

import org.jspecify.annotations.NullMarked;
