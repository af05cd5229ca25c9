description: An interrupt controller.
compatible: "acme,intc"
properties:
  reg: {type: array}
  interrupt-controller: {type: boolean}
  "#interrupt-cells": {type: int, const: 2}
interrupt-cells: [irq, priority]
