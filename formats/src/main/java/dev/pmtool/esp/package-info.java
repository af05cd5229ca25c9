/**
 * Reads, writes, erases and looks up the partitions of an ESP-IDF flash, as the Python API of
 * ESP-IDF's {@code parttool} does.
 *
 * <pre>{@code
 * ParttoolTarget target = ParttoolTarget.builder().port("/dev/ttyUSB1").build();
 * target.erasePartition(PartitionId.name("storage"));
 * target.readPartition(PartitionId.type("data", "spiffs"), Path.of("spiffs.bin"));
 * target.writePartition(PartitionId.name("factory"), Path.of("factory.bin"));
 * long size = target.getPartitionInfo(PartitionId.bootDefault()).orElseThrow().size();
 * }</pre>
 *
 * <p>This package is pm's only stable Java API. It hides all the others, which may change in any
 * release.
 */
@NullMarked
package dev.pmtool.esp;

import org.jspecify.annotations.NullMarked;
