# Padding goes in front of a partition below `app` and behind one above it. Gaps are numbered upward
# to `app`, then downward from the top.
a: {size: 0x100, placement: {after: start}}
b: {size: 0x100, placement: {after: a, align: {start: 0x1000}, align_next: 0x800}}
twin: {share_size: app, placement: {after: app, align: {start: 0x1000}}}
c: {size: 0x100, placement: {before: d, align: {end: 0x400}}}
d: {size: 0x180, placement: {before: end, align: {start: 0x200}}}
