# The `before` pass comes first, so a partition with two anchors goes next to its `before` anchor.
a: {size: 0x1000, placement: {after: start, before: end}}
