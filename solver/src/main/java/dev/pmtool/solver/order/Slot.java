package dev.pmtool.solver.order;

/** The place of one partition. */
public record Slot(String name, long address, long size) {
  public long end() {
    return address + size;
  }
}
