# A partition in no container is queued ahead of a container's members, whatever the names.
a: {size: 0x1000, placement: {before: app, align: {start: 1}}}
z: {size: 0x1000, placement: {before: app, align: {start: 2}}}
box: {span: [a]}
