/* The board and its overlays come before this file, by -include. */
