# Partitions in no container are queued by name, and the first queued ends up furthest out.
# Their alignments differ so that they are not twins.
c: {size: 0x1000, placement: {before: app, align: {start: 1}}}
a: {size: 0x1000, placement: {before: app, align: {start: 2}}}
b: {size: 0x1000, placement: {before: app, align: {start: 4}}}
