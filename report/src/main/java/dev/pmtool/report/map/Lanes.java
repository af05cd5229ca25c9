package dev.pmtool.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Gives each row of a picture a column, its lane: right of the rows that enclose it, and of those
 * that it overlaps.
 */
final class Lanes {
  static final int CHARACTER = 8;
  static final int INSET = 10;
  static final int LONGEST_NAME = 36;

  /** Rows past the last lane are drawn over each other. */
  private static final int MAX_LANES = 24;

  /**
   * A row's place.
   *
   * @param endLane the first lane to its right that is taken; {@code MAX_LANES} if none is
   */
  record Block(Row row, int top, int bottom, int lane, int endLane) {
    boolean reachesEdge() {
      return endLane == MAX_LANES;
    }
  }

  private final List<NavigableMap<Integer, Integer>> bottomByTop = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final int[] left = new int[MAX_LANES];

  Lanes(RegionMap map, Axis axis) {
    for (int lane = 0; lane < MAX_LANES; lane++) {
      bottomByTop.add(new TreeMap<>());
    }
    for (Block block : assign(map, axis)) {
      int end = block.lane() + 1;
      while (end < MAX_LANES && isFree(end, block.top(), block.bottom())) {
        end++;
      }
      blocks.add(new Block(block.row(), block.top(), block.bottom(), block.lane(), end));
    }
    for (int lane = 1; lane < MAX_LANES; lane++) {
      left[lane] = left[lane - 1];
      for (Block block : blocks) {
        if (block.endLane() == lane) {
          left[lane] = Math.max(left[lane], left[block.lane()] + widthOfName(block.row()));
        }
      }
    }
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns where a lane starts, such that each name to its left has room. */
  int left(int lane) {
    return left[lane];
  }

  static int widthOfName(Row row) {
    return 2 * INSET + CHARACTER * Math.max(9, Math.min(LONGEST_NAME, row.name().length()));
  }

  private List<Block> assign(RegionMap map, Axis axis) {
    List<Block> assigned = new ArrayList<>();
    int[] firstLaneAtDepth = new int[Nesting.MAX_DEPTH + 2];
    Map<Long, Integer> emptyRows = new HashMap<>();
    for (Row row : map.rows()) {
      int top = axis.below(row.address());
      int bottom = axis.above(row.end());
      if (row.size() == 0) {
        top = bottom + Axis.LINE * (emptyRows.merge(row.address(), 1, Integer::sum) - 1);
        bottom = top + Axis.LINE;
      }
      int lane = Math.min(firstLaneAtDepth[row.depth()], MAX_LANES - 1);
      while (lane < MAX_LANES - 1 && !isFree(lane, top, bottom)) {
        lane++;
      }
      bottomByTop.get(lane).put(top, bottom);
      firstLaneAtDepth[row.depth() + 1] = lane + 1;
      assigned.add(new Block(row, top, bottom, lane, MAX_LANES));
    }
    return assigned;
  }

  private boolean isFree(int lane, int top, int bottom) {
    Map.Entry<Integer, Integer> last = bottomByTop.get(lane).lowerEntry(bottom);
    return last == null || last.getValue() <= top;
  }
}
