/** The commands that replace ESP-IDF's partition scripts. Hides those scripts' flags. */
@NullMarked
package dev.pmtool.cli.esp;

import org.jspecify.annotations.NullMarked;
