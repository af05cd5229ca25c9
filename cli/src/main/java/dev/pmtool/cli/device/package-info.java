/** The flags that describe a device. It hides their spelling from the commands that take them. */
@NullMarked
package dev.pmtool.cli.device;

import org.jspecify.annotations.NullMarked;
