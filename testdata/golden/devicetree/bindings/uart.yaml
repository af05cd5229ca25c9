description: A serial port.
compatible: "acme,uart"
properties:
  reg: {type: array}
  interrupts: {type: array}
  label: {type: string}
  current-speed: {type: int}
  parity: {type: string, default: none, enum: [none, odd]}
