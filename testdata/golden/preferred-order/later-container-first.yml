# Of containers with as many leaves, the one defined later is queued first.
a: {size: 0x1000, placement: {before: app, align: {start: 1}}}
b: {size: 0x1000, placement: {before: app, align: {start: 2}}}
first: {span: [a]}
second: {span: [b]}
