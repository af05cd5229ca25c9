/** Where partitions lie, in terms that belong to no file format. */
@NullMarked
package dev.pmtool.model.layout;

import org.jspecify.annotations.NullMarked;
