/**
 * Partition Manager's own files: {@code partitions.yml}, {@code pm_static.yml}, {@code
 * regions.yml}, {@code pm_config.h} and {@code pm.config}. Hides their keys and spelling.
 */
@NullMarked
package dev.pmtool.formats.ncs;

import org.jspecify.annotations.NullMarked;
