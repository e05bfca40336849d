# The Director Task (Buisan 2021, section 5.3). The robot and Bob face each other across a shelf of similar
# blocks. Two compartments are closed on Bob's side. Give one `yaw: 3.1416` and its opening faces him.
ontologies: [director.ttl]
domains: [domain.ts]

# Only the robot is told what the blocks look like. Bob has to see them.
beliefs:
  robot:
    files: [blocks.ttl]

shapes:
  - &open
    parts:
      - &floor { shape: { box: [0.24, 0.24, 0.005] }, position: [0, 0, -0.1175] }
      - &roof { shape: { box: [0.24, 0.24, 0.005] }, position: [0, 0, 0.1175] }
      - &left { shape: { box: [0.24, 0.005, 0.24] }, position: [0, 0.1175, 0] }
      - &right { shape: { box: [0.24, 0.005, 0.24] }, position: [0, -0.1175, 0] }
  - &closed
    parts: [*floor, *roof, *left, *right, { shape: { box: [0.005, 0.24, 0.24] }, position: [0.1175, 0, 0] }]
  - &large { box: [0.08, 0.08, 0.08] }
  - &small { box: [0.06, 0.06, 0.06] }
  - &tiny { box: [0.04, 0.04, 0.04] }

bodies:
  - { id: robot, type: Robot, position: [-0.7, 0, 0], lookAt: [0, 0, 1.1] }
  - { id: bob, type: Human, position: [0.7, 0, 0], yaw: 3.1416, lookAt: [0, 0, 1.1] }
  - { id: table, type: Table, shape: { box: [0.6, 2, 0.9] }, position: [0, 0, 0.45] }
  - { id: bin, type: Bin, shape: { container: [0.4, 0.36, 0.1] }, position: [0, 0.72, 0.95] }

  - { id: compartment_1, type: Compartment, shape: *open, position: [0, -0.36, 1.26] }
  - { id: compartment_2, type: Compartment, shape: *closed, position: [0, -0.12, 1.26] }
  - { id: compartment_3, type: Compartment, shape: *open, position: [0, 0.12, 1.26] }
  - { id: compartment_4, type: Compartment, shape: *open, position: [0, 0.36, 1.26] }
  - { id: compartment_5, type: Compartment, shape: *open, position: [0, -0.36, 1.02] }
  - { id: compartment_6, type: Compartment, shape: *open, position: [0, -0.12, 1.02] }
  - { id: compartment_7, type: Compartment, shape: *closed, position: [0, 0.12, 1.02] }
  - { id: compartment_8, type: Compartment, shape: *open, position: [0, 0.36, 1.02] }

  - { id: block_1, type: Block, shape: *large, position: [0, -0.36, 1.185] }
  - { id: block_2, type: Block, shape: *large, position: [0, -0.12, 1.185] }
  - { id: block_3, type: Block, shape: *large, position: [0, 0.12, 1.185] }
  - { id: block_4, type: Block, shape: *large, position: [0, 0.36, 1.185] }
  - { id: block_5, type: Block, shape: *large, position: [0, -0.36, 0.945] }
  - { id: block_6, type: Block, shape: *small, position: [0, -0.12, 0.935] }
  - { id: block_7, type: Block, shape: *tiny, position: [0, 0.12, 0.925] }
  - { id: block_8, type: Block, shape: *large, position: [0, 0.36, 0.945] }

tryQuery: |
  {
    forBob: describe(target: "block_1", hearer: "bob", properties: ["hasColor", "hasMarking"]) { text }
    forItself: describe(target: "block_1", properties: ["hasColor", "hasMarking"]) { text }
  }
