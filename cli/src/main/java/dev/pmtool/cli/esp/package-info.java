/** The commands that replace ESP-IDF's partition scripts. They keep those scripts' flags. */
@NullMarked
package dev.pmtool.cli.esp;

import org.jspecify.annotations.NullMarked;
