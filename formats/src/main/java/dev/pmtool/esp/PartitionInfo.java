package dev.pmtool.esp;

/**
 * One entry of a partition table.
 *
 * @param name its label
 * @param type 0 for an app, 1 for data, and at most 255
 * @param subtype 0 to 255, with a meaning that depends on the type
 * @param offset its address in flash
 * @param size in bytes
 * @param encrypted whether it has the flag {@code encrypted}
 * @param readonly whether it has the flag {@code readonly}
 */
public record PartitionInfo(
    String name,
    int type,
    int subtype,
    long offset,
    long size,
    boolean encrypted,
    boolean readonly) {}
