# The container with more leaves is queued first, though it is defined first and has fewer bytes.
a: {size: 0x4000, placement: {before: app, align: {start: 1}}}
b: {size: 0x1000, placement: {before: app, align: {start: 2}}}
c: {size: 0x1000, placement: {before: app, align: {start: 4}}}
two: {span: [b, c]}
one: {span: [a]}
