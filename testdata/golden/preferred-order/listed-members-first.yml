# A container's members are queued as listed, and then those that join by `inside`.
a: {size: 0x1000, inside: box, placement: {before: app, align: {start: 1}}}
b: {size: 0x1000, placement: {before: app, align: {start: 2}}}
c: {size: 0x1000, placement: {before: app, align: {start: 4}}}
box: {span: [c, b]}
