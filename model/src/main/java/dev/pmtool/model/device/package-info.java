/**
 * What pm knows of a chip: its memories, their erase sectors, and how it boots. Hides the
 * arithmetic of sectors.
 */
@NullMarked
package dev.pmtool.model.device;

import org.jspecify.annotations.NullMarked;
