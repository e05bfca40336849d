# The Sally-Anne test. Sally and Anne face each other over a basket and a box, and Anne holds up a marble.
ontologies: [things.ttl]

shapes:
  - &deep { container: [0.2, 0.2, 0.3] }

bodies:
  - { id: sally, type: Human, position: [-1.2, 0, 0] }
  - { id: anne, type: Human, position: [1.2, 0, 0], yaw: 3.1416 }
  - { id: table, type: Table, shape: { box: [0.8, 1.6, 0.75] }, position: [0, 0, 0.375] }
  - { id: wall, type: Wall, shape: { box: [0.1, 6, 2.5] }, position: [-3, 0, 1.25] }
  - { id: basket, type: Basket, shape: *deep, position: [0, -0.4, 0.9] }
  - { id: box, type: Box, shape: *deep, position: [0, 0.4, 0.9] }
  - { id: marble, type: Marble, shape: { sphere: 0.02 }, position: [0, 0, 1.2] }

tryQuery: |
  { facts(subject: "marble", predicate: "isVisibleBy") { object } }
