package dev.pmtool.model.layout;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.layout.Role.Kind;
import dev.pmtool.model.layout.Role.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each partition of a layout its {@link Role}: from a {@code role} key, or else from its
 * name, its region and what it is a member of.
 */
public final class Roles {
  /** The traits that mean something only in on-chip memory, in a build with TF-M. */
  private static final List<Trait> TRUSTZONE =
      List.of(
          Trait.SECURE,
          Trait.NON_SECURE,
          Trait.STARTS_GRANULE,
          Trait.NON_SECURE_STORAGE,
          Trait.APPLICATION_STORAGE);

  /** A partition while its role is being worked out. */
  private static final class Draft {
    final Partition partition;
    final Region region;

    /** What Partition Manager would call it. */
    final String name;

    final Set<Trait> traits = new HashSet<>();
    final List<String> within = new ArrayList<>();
    final List<Draft> members = new ArrayList<>();
    Kind kind = Kind.NONE;
    Role.@Nullable Pair pair;

    Draft(Partition partition, Region region, String name) {
      this.partition = partition;
      this.region = region;
      this.name = name;
    }

    boolean isStated() {
      return partition.extras().role() != null;
    }
  }

  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Draft> byOwnName = new HashMap<>();
  private final Map<String, Draft> bySdkName = new HashMap<>();
  private boolean tfm;

  private Roles(Layout layout) {
    PartitionManagerNames names = usesNodeLabels(layout) ? new PartitionManagerNames(layout) : null;
    for (Partition partition : layout.partitions()) {
      String name = names == null ? partition.name() : names.of(partition);
      Draft draft = new Draft(partition, layout.regionOf(partition), name);
      drafts.add(draft);
      byOwnName.putIfAbsent(partition.name(), draft);
      bySdkName.putIfAbsent(name, draft);
      // A board may keep a `slot0_ns_partition` for its second core.
      tfm |= SdkNames.showsTfm(name) && !roleByName(draft).has(Trait.RESERVED);
    }
  }

  /**
   * Returns the layout with every role set, in place of any that it had.
   *
   * <p>Addresses matter only to the SDK's own nesting, such as {@code app} in a {@code
   * mcuboot_primary} that has no {@code span}. A partition of size 0 counts as not yet placed, and
   * is taken to lie where the SDK puts it. So a solver can ask before it has any address.
   */
  public static Layout assign(Layout layout) {
    Roles roles = new Roles(layout);
    for (Draft draft : roles.drafts) {
      roles.judgeAlone(draft);
    }
    roles.judgeMembers();
    roles.judgeSides();
    roles.pairSlots();
    List<Partition> partitions = new ArrayList<>();
    for (Draft draft : roles.drafts) {
      Kind kind = draft.region.memory().isFlash() ? draft.kind : Kind.NONE;
      Role role = new Role(kind, draft.traits, draft.pair, draft.within, Role.TableEntry.NONE);
      partitions.add(draft.partition.withRole(role));
    }
    return layout.withPartitions(partitions);
  }

  /** Translating node labels is slow to start, so it is done only where there are any. */
  private static boolean usesNodeLabels(Layout layout) {
    for (Partition partition : layout.partitions()) {
      String name = partition.name();
      if (name.equals("boot_partition")
          || (name.startsWith("slot") && name.endsWith("_partition"))) {
        return true;
      }
    }
    return layout.hasParamsStarting("dts_");
  }

  private void judgeAlone(Draft draft) {
    Partition partition = draft.partition;
    Role byName = roleByName(draft);
    Role role = byName;
    Kind stated = partition.extras().role();
    if (stated != null && stated != role.kind() && !role.has(Trait.RESERVED)) {
      role = role.has(Trait.APPLICATION) ? role.withKind(stated) : statedRole(stated);
    } else if (stated == null && partition.isContainer() && !keepsRoleAsContainer(role)) {
      role = groupRole(partition, role);
    }
    draft.kind = role.kind();
    draft.traits.addAll(role.traits());
    // Zephyr's settings use the default storage unless they have a partition of their own.
    if (draft.name.equals(DefaultStorage.NODE_LABEL)
        && !bySdkName.containsKey(DefaultStorage.SETTINGS)) {
      draft.traits.add(Trait.MAY_HOLD_NVS);
    }
    for (String name : partition.span()) {
      Draft member = byOwnName.get(name);
      if (member != null && member.partition.region().equals(partition.region())) {
        draft.members.add(member);
      }
    }
    List<String> containers =
        draft.region.isRam() ? SdkNames.AROUND_RAM : SdkNames.containersOf(draft.name, byName);
    for (String name : containers) {
      Draft outer = bySdkName.get(name);
      if (outer != null && !name.equals(draft.name) && liesIn(draft, outer)) {
        draft.within.add(outer.partition.name());
        // Which side of RAM a partition is on cannot be told from its name.
        if (!draft.region.isRam() && !role.is(Kind.STORAGE)) {
          outer.members.add(draft);
        }
      }
    }
  }

  private static Role statedRole(Kind kind) {
    return kind == Kind.BOOTLOADER ? Role.of(kind, Trait.SECURE) : Role.of(kind);
  }

  private static Role groupRole(Partition group, Role byName) {
    if (byName.has(Trait.APPLICATION)) {
      // Where the dynamic partition has another name, `app` is only a container around it.
      return Role.of(Kind.NONE, Trait.IMAGE, Trait.GROUP);
    }
    Role role = byName.withKind(Kind.NONE).with(Trait.GROUP);
    boolean node =
        !DevicetreeParams.nodeLabels(group).isEmpty()
            || DevicetreeParams.label(group).isPresent()
            || group.name().contains("@");
    return node && byName.is(Kind.STORAGE) ? role.with(Trait.OWNS_GAPS) : role;
  }

  private static boolean keepsRoleAsContainer(Role role) {
    return role.has(Trait.RESERVED)
        || role.is(Kind.BOOTLOADER)
        || (role.is(Kind.SLOT) && !role.has(Trait.APPLICATION));
  }

  private boolean liesIn(Draft inner, Draft outer) {
    if (inner.partition.size() > 0 && outer.partition.size() > 0) {
      return outer.partition.covers(inner.partition);
    }
    // Without addresses, only a slot's own parts are certain. Behind b0, `s0` holds MCUboot.
    boolean first = inner.name.equals("mcuboot") || inner.name.startsWith("s0_");
    boolean elsewhere = outer.name.equals("s0") && bySdkName.containsKey("mcuboot") && !first;
    return inner.partition.region().equals(outer.partition.region())
        && outer.partition.isContainer()
        && SdkNames.roleOf(outer.name).is(Kind.SLOT)
        && !elsewhere;
  }

  private static Role roleByName(Draft draft) {
    Partition partition = draft.partition;
    for (ReservedArea area : draft.region.memory().reserved()) {
      if (area.name().equals(partition.name())) {
        Role reserved = Role.of(Kind.DATA, Trait.RESERVED);
        return SdkNames.roleOf(area.name()).has(Trait.MBR) ? reserved.with(Trait.MBR) : reserved;
      }
    }
    if (partition.isFiller()) {
      return Role.of(Kind.NONE, Trait.FILLER);
    }
    boolean dynamic = draft.name.equals(draft.region.dynamicPartition());
    if (draft.name.equals(Partition.APP) || (dynamic && draft.region.isOnChipFlash())) {
      return Role.of(Kind.SLOT, Trait.APPLICATION, Trait.IMAGE);
    }
    Role role = SdkNames.roleOf(draft.name);
    if (role.is(Kind.STORAGE) && !dynamic && EspRows.isRow(partition)) {
      // A name such as `storage` says nothing about ESP-IDF's drivers.
      return Role.of(Kind.STORAGE);
    }
    if (role.is(Kind.STORAGE) && DevicetreeParams.isNeverErased(partition)) {
      return Role.of(Kind.DATA);
    }
    if (role.is(Kind.STORAGE) && DevicetreeParams.isDefaultStorage(partition)) {
      // In a devicetree, TF-M opens this partition to the application.
      return role.with(Trait.TWO_ALIKE_SECTORS)
          .with(Trait.NON_SECURE)
          .with(Trait.NON_SECURE_STORAGE);
    }
    return dynamic && role.is(Kind.STORAGE) ? Role.of(Kind.SLOT) : role;
  }

  /** What lies in a slot, a bootloader or fixed data is never erased by itself. */
  private void judgeMembers() {
    List<Draft> wholes = new ArrayList<>();
    for (Draft draft : drafts) {
      boolean fixed =
          draft.kind == Kind.DATA && (draft.isStated() || draft.traits.contains(Trait.RESERVED));
      if (draft.kind == Kind.SLOT || draft.kind == Kind.BOOTLOADER || fixed) {
        wholes.add(draft);
      }
    }
    for (Draft member : membersOf(wholes)) {
      if (member.kind != Kind.NONE && !member.isStated()) {
        member.kind = Kind.DATA;
        member.traits.remove(Trait.TWO_ALIKE_SECTORS);
        member.traits.remove(Trait.APPLICATION_STORAGE);
      }
    }
  }

  /** Puts the members of TrustZone's groups on their side. Padding may lie on either. */
  private void judgeSides() {
    List<Draft> secure = new ArrayList<>();
    List<Draft> nonSecure = new ArrayList<>();
    for (Draft draft : drafts) {
      if (!tfm || !(draft.region.isOnChipFlash() || draft.region.isRam())) {
        draft.traits.removeAll(TRUSTZONE);
      } else if (draft.traits.contains(Trait.APPLICATION)
          && !bySdkName.containsKey("tfm_nonsecure")) {
        draft.traits.add(Trait.NON_SECURE);
        draft.traits.add(Trait.STARTS_GRANULE);
      }
      if (draft.traits.contains(Trait.SECURE)) {
        secure.add(draft);
      } else if (draft.traits.contains(Trait.NON_SECURE)) {
        nonSecure.add(draft);
      }
    }
    putOnSide(secure, Trait.SECURE, Trait.NON_SECURE);
    putOnSide(nonSecure, Trait.NON_SECURE, Trait.SECURE);
  }

  private static void putOnSide(List<Draft> containers, Trait side, Trait opposite) {
    for (Draft member : membersOf(containers)) {
      if (!member.partition.isPadding() && !member.traits.contains(opposite)) {
        member.traits.add(side);
      }
    }
  }

  /** Returns the members at any depth. Spans may be written in a circle. */
  private static Set<Draft> membersOf(List<Draft> containers) {
    Set<Draft> found = new HashSet<>();
    Deque<Draft> pending = new ArrayDeque<>();
    for (Draft container : containers) {
      pending.add(container);
    }
    while (!pending.isEmpty()) {
      for (Draft member : pending.pop().members) {
        if (found.add(member)) {
          pending.add(member);
        }
      }
    }
    return found;
  }

  /** Pairs slots by MCUboot's names, and then each that shares another's size with that one. */
  private void pairSlots() {
    for (Draft slot : drafts) {
      int image = SdkNames.imageOf(slot.name);
      if (slot.kind == Kind.SLOT && image >= 0) {
        Draft other = bySdkName.get(SdkNames.partnerOf(slot.name));
        String partner = other != null && other.kind == Kind.SLOT ? other.partition.name() : null;
        slot.pair = new Role.Pair(slot.name.startsWith(SdkNames.PRIMARY), image, partner);
      }
    }
    // By name, so that of two that share one slot's size, every file has the same one as its
    // partner.
    Map<String, Draft> singles = new TreeMap<>();
    for (Draft slot : drafts) {
      if (isSingle(slot)) {
        singles.putIfAbsent(slot.partition.name(), slot);
      }
    }
    for (Draft sharer : singles.values()) {
      Draft source =
          isSingle(sharer) ? byOwnName.get(sharer.partition.extras().sharedSize()) : null;
      if (source != null && !source.name.equals(sharer.name) && isSingle(source)) {
        int image =
            Math.max(0, Math.max(SdkNames.imageOf(source.name), SdkNames.imageOf(sharer.name)));
        boolean sharerRuns = sharer.name.startsWith(SdkNames.PRIMARY);
        source.pair = new Role.Pair(!sharerRuns, image, sharer.partition.name());
        sharer.pair = new Role.Pair(sharerRuns, image, source.partition.name());
      }
    }
  }

  private static boolean isSingle(Draft slot) {
    return slot.kind == Kind.SLOT
        && !slot.traits.contains(Trait.B0_SLOT)
        && (slot.pair == null || slot.pair.partner() == null);
  }
}
