# A chain is followed to its end in one pass: `b` and `c` go with `a`, before `d` takes its turn.
a: {size: 0x1000, placement: {before: app}}
b: {size: 0x1000, placement: {before: a}}
c: {size: 0x1000, placement: {before: b}}
d: {size: 0x1000, placement: {before: app, align: {start: 4}}}
e: {size: 0x1000, placement: {before: box}}
box: {span: [b]}
