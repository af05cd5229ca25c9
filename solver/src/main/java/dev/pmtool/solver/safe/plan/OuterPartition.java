package dev.pmtool.solver.safe.plan;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import java.util.List;

/**
 * A partition that is placed as a whole: a slot or another container with a role, together with its
 * members, or else a single leaf, which is then its own only member. Each leaf is in exactly one.
 *
 * @param partition with its role; its address and size count only if it is static
 * @param members from the lowest; of a static one, those that the static file leaves out
 */
public record OuterPartition(Partition partition, boolean isStatic, List<PlannedLeaf> members) {
  public OuterPartition {
    members = List.copyOf(members);
  }

  public String name() {
    return partition.name();
  }

  public Role role() {
    return partition.role();
  }

  public boolean needsWholeSectors() {
    return role().needsWholeSectors();
  }

  /** Returns the fewest sectors that it can have; 0 if it may share them. */
  public int leastSectors() {
    if (!needsWholeSectors()) {
      return 0;
    }
    return role().has(Trait.TWO_ALIKE_SECTORS) ? 2 : 1;
  }

  /** Returns the member that grows with it: the dynamic partition, or else the last. */
  public PlannedLeaf growingMember() {
    for (PlannedLeaf member : members) {
      if (member.isElastic() || member.role().has(Trait.APPLICATION)) {
        return member;
      }
    }
    return lastMember();
  }

  public PlannedLeaf firstMember() {
    return members.get(0);
  }

  public PlannedLeaf lastMember() {
    return members.get(members.size() - 1);
  }

  /** Tells whether the solver chooses its size. */
  public boolean isElastic() {
    return !isStatic && growingMember().isElastic();
  }

  public boolean holds(String leaf) {
    for (PlannedLeaf member : members) {
      if (member.name().equals(leaf)) {
        return true;
      }
    }
    return false;
  }
}
