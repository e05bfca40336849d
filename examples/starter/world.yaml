# Bob and the robot face each other across a table. Metres and radians; z is up.
ontologies: [things.ttl]
domains: [domain.ts]

shapes:
  - &deep { container: [0.2, 0.2, 0.3] }
  - &mug { cylinder: [0.04, 0.1] }

bodies:
  - { id: robot, position: [0.7, 0, 0], yaw: 3.1416 }
  - { id: bob, type: Human, position: [-0.9, 0, 0] }
  - { id: table, type: Table, shape: { box: [0.8, 1.4, 0.75] }, position: [0, 0, 0.375] }
  - { id: wall, type: Wall, shape: { box: [0.1, 6, 2.5] }, position: [-3, 0, 1.25] }
  - { id: basket, type: Basket, shape: *deep, position: [0, -0.45, 0.9] }
  - { id: box, type: Box, shape: *deep, position: [0, 0.45, 0.9] }
  - { id: mug_1, type: Mug, shape: *mug, position: [0.15, -0.15, 0.8] }
  - { id: mug_2, type: Mug, shape: *mug, position: [0.15, 0.15, 0.8] }
  - { id: key, type: Key, shape: { box: [0.06, 0.03, 0.01] }, position: [-0.1, 0, 0.755] }

facts:
  - [mug_1, hasColor, red]
  - [mug_2, hasColor, blue]

tryQuery: |
  { describe(target: "mug_1", hearer: "bob") { text } }
