# The sorting benchmark of Karami 2022, section 8.3. A red block stands in front of each blue and each green one.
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
  - { id: source_1, shape: { box: [0.3, 0.9, 0.75] }, position: [1, 0.6, 0.375] }
  - { id: source_2, shape: { box: [0.3, 0.9, 0.75] }, position: [1, -0.6, 0.375] }
  - { id: left_table, shape: { box: [0.3, 0.9, 0.75] }, position: [1, 1.9, 0.375] }
  - { id: right_table, shape: { box: [0.3, 0.9, 0.75] }, position: [1, -1.9, 0.375] }
  - { id: blue_1, type: Blue, shape: *block, position: [1.06, 0.25, 0.81] }
  - { id: green_1, type: Green, shape: *block, position: [1.06, 0.35, 0.81] }
  - { id: green_2, type: Green, shape: *block, position: [1.06, 0.45, 0.81] }
  - { id: blue_2, type: Blue, shape: *block, position: [1.06, 0.55, 0.81] }
  - { id: blue_3, type: Blue, shape: *block, position: [1.06, 0.65, 0.81] }
  - { id: green_3, type: Green, shape: *block, position: [1.06, 0.75, 0.81] }
  - { id: blue_4, type: Blue, shape: *block, position: [1.06, 0.85, 0.81] }
  - { id: green_4, type: Green, shape: *block, position: [1.06, -0.95, 0.81] }
  - { id: blue_5, type: Blue, shape: *block, position: [1.06, -0.85, 0.81] }
  - { id: green_5, type: Green, shape: *block, position: [1.06, -0.75, 0.81] }
  - { id: green_6, type: Green, shape: *block, position: [1.06, -0.65, 0.81] }
  - { id: blue_6, type: Blue, shape: *block, position: [1.06, -0.55, 0.81] }
  - { id: blue_7, type: Blue, shape: *block, position: [1.06, -0.45, 0.81] }
  - { id: green_7, type: Green, shape: *block, position: [1.06, -0.35, 0.81] }
  - { id: red_1, type: Red, shape: *block, position: [0.97, 0.25, 0.81] }
  - { id: red_2, type: Red, shape: *block, position: [0.97, 0.35, 0.81] }
  - { id: red_3, type: Red, shape: *block, position: [0.97, 0.45, 0.81] }
  - { id: red_4, type: Red, shape: *block, position: [0.97, 0.55, 0.81] }
  - { id: red_5, type: Red, shape: *block, position: [0.97, 0.65, 0.81] }
  - { id: red_6, type: Red, shape: *block, position: [0.97, 0.75, 0.81] }
  - { id: red_7, type: Red, shape: *block, position: [0.97, 0.85, 0.81] }
  - { id: red_8, type: Red, shape: *block, position: [0.97, -0.95, 0.81] }
  - { id: red_9, type: Red, shape: *block, position: [0.97, -0.85, 0.81] }
  - { id: red_10, type: Red, shape: *block, position: [0.97, -0.75, 0.81] }
  - { id: red_11, type: Red, shape: *block, position: [0.97, -0.65, 0.81] }
  - { id: red_12, type: Red, shape: *block, position: [0.97, -0.55, 0.81] }
  - { id: red_13, type: Red, shape: *block, position: [0.97, -0.45, 0.81] }
  - { id: red_14, type: Red, shape: *block, position: [0.97, -0.35, 0.81] }

tryQuery: |
  mutation { startDomainGraph(domain: "sorting", name: "sort") { id suggestions { arc cost } } }
