# The kitchen of Karami 2022, section 8.5. Two radishes stand in front of each cabbage.
ontologies: [kitchen.ttl]
domains: [domain.ts]
assets: [../../handover]

shapes:
  - &porter { urdf: robot.urdf }
  - &resting
    torso_lift: 0.1
    right_shoulder_pitch: -0.8
    right_elbow_flex: 0.8
    left_shoulder_pitch: -0.8
    left_elbow_flex: 0.8
  - &block { box: [0.04, 0.04, 0.12] }
  - &radish { cylinder: [0.02, 0.12] }
  - &glass { cylinder: [0.025, 0.12] }

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: shelf, shape: { box: [0.3, 1, 0.75] }, position: [1, 0, 0.375] }
  - { id: dishwasher, shape: { box: [0.3, 0.5, 0.75] }, position: [1, 1.1, 0.375] }
  - { id: microwave, shape: { box: [0.3, 0.5, 0.75] }, position: [1, 2, 0.375] }
  - { id: table, shape: { box: [0.3, 0.8, 0.75] }, position: [1, -1.3, 0.375] }
  - { id: cabbage_1, type: Cabbage, shape: *block, position: [1.08, -0.2, 0.81] }
  - { id: cabbage_2, type: Cabbage, shape: *block, position: [1.08, 0.2, 0.81] }
  - { id: radish_1, type: Radish, shape: *radish, position: [0.99, -0.25, 0.81] }
  - { id: radish_2, type: Radish, shape: *radish, position: [0.99, -0.15, 0.81] }
  - { id: radish_3, type: Radish, shape: *radish, position: [0.99, 0.15, 0.81] }
  - { id: radish_4, type: Radish, shape: *radish, position: [0.99, 0.25, 0.81] }
  - { id: glass_1, type: Glass, shape: *glass, position: [1.08, -0.44, 0.81] }
  - { id: glass_2, type: Glass, shape: *glass, position: [1.08, 0.44, 0.81] }

tryQuery: |
  mutation { startDomainGraph(domain: "kitchen", name: "prepareMeal") { id suggestions { arc cost } } }
