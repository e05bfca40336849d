# The non-monotonic benchmark of Karami 2022, section 8.4. Each green block is behind a red one, and has to go behind a
# blue one. The red and the blue ones must end where they began.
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

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: left_table, shape: { box: [0.3, 1, 0.75] }, position: [1, 0.8, 0.375] }
  - { id: right_table, shape: { box: [0.3, 1, 0.75] }, position: [1, -0.8, 0.375] }
  - { id: green_1, type: Green, shape: *block, position: [1.08, 0.5, 0.81] }
  - { id: green_2, type: Green, shape: *block, position: [1.08, 0.7, 0.81] }
  - { id: green_3, type: Green, shape: *block, position: [1.08, 0.9, 0.81] }
  - { id: green_4, type: Green, shape: *block, position: [1.08, 1.1, 0.81] }
  - { id: red_1, type: Red, shape: *block, position: [0.99, 0.5, 0.81] }
  - { id: red_2, type: Red, shape: *block, position: [0.99, 0.7, 0.81] }
  - { id: red_3, type: Red, shape: *block, position: [0.99, 0.9, 0.81] }
  - { id: red_4, type: Red, shape: *block, position: [0.99, 1.1, 0.81] }
  - { id: blue_1, type: Blue, shape: *block, position: [0.99, -1.1, 0.81] }
  - { id: blue_2, type: Blue, shape: *block, position: [0.99, -0.9, 0.81] }
  - { id: blue_3, type: Blue, shape: *block, position: [0.99, -0.7, 0.81] }
  - { id: blue_4, type: Blue, shape: *block, position: [0.99, -0.5, 0.81] }

tryQuery: |
  mutation { startDomainGraph(domain: "non-monotonic", name: "carryAcross") { id suggestions { arc cost } } }
