package dev.pmtool.solver.order;

/** Where the solver has put one partition. */
public record Place(String name, long address, long size) {
  public long end() {
    return address + size;
  }
}
