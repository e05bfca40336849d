# Retrieval from clutter, as in Karami 2022, chapters 6 and 7. The tea and the coffee stand among others on a full
# table, with a robot at either side.
assets: [../handover]

shapes:
  - &porter { urdf: robot.urdf }
  - &resting
    torso_lift: 0.1
    right_shoulder_pitch: -0.8
    right_elbow_flex: 0.8
    left_shoulder_pitch: -0.8
    left_elbow_flex: 0.8
  - &can { cylinder: [0.022, 0.12] }
  - &carton { box: [0.04, 0.04, 0.12] }

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: partner, type: Robot, position: [1.3, 0, 0], yaw: 3.1416, shape: *porter, joints: *resting }
  - { id: table, shape: { box: [0.6, 0.7, 0.75] }, position: [0.65, 0, 0.375] }
  - { id: robot_storage, shape: { box: [0.6, 0.4, 0.75] }, position: [0.1, -0.68, 0.375] }
  - { id: partner_storage, shape: { box: [0.6, 0.4, 0.75] }, position: [1.2, 0.68, 0.375] }
  - { id: item_1, shape: *can, position: [0.419, -0.145, 0.81] }
  - { id: item_2, shape: *can, position: [0.417, -0.055, 0.81] }
  - { id: item_3, shape: *carton, position: [0.435, 0.052, 0.81] }
  - { id: item_4, shape: *can, position: [0.418, 0.136, 0.81] }
  - { id: item_5, shape: *can, position: [0.507, -0.234, 0.81] }
  - { id: item_6, shape: *carton, position: [0.525, -0.127, 0.81] }
  - { id: tea, shape: *can, position: [0.522, -0.052, 0.81] }
  - { id: item_7, shape: *carton, position: [0.518, 0.051, 0.81] }
  - { id: item_8, shape: *carton, position: [0.524, 0.125, 0.81] }
  - { id: item_9, shape: *can, position: [0.519, 0.225, 0.81] }
  - { id: item_10, shape: *carton, position: [0.604, -0.235, 0.81] }
  - { id: item_11, shape: *can, position: [0.614, -0.134, 0.81] }
  - { id: item_12, shape: *can, position: [0.615, -0.043, 0.81] }
  - { id: item_13, shape: *can, position: [0.613, 0.045, 0.81] }
  - { id: item_14, shape: *can, position: [0.607, 0.133, 0.81] }
  - { id: item_15, shape: *can, position: [0.6, 0.233, 0.81] }
  - { id: item_16, shape: *can, position: [0.684, -0.222, 0.81] }
  - { id: item_17, shape: *can, position: [0.696, -0.136, 0.81] }
  - { id: item_18, shape: *can, position: [0.707, -0.052, 0.81] }
  - { id: item_19, shape: *can, position: [0.688, 0.048, 0.81] }
  - { id: item_20, shape: *can, position: [0.692, 0.141, 0.81] }
  - { id: item_21, shape: *can, position: [0.696, 0.235, 0.81] }
  - { id: item_22, shape: *carton, position: [0.774, -0.232, 0.81] }
  - { id: item_23, shape: *can, position: [0.788, -0.141, 0.81] }
  - { id: item_24, shape: *can, position: [0.777, -0.046, 0.81] }
  - { id: coffee, shape: *can, position: [0.79, 0.055, 0.81] }
  - { id: item_25, shape: *can, position: [0.791, 0.146, 0.81] }
  - { id: item_26, shape: *carton, position: [0.78, 0.236, 0.81] }
  - { id: item_27, shape: *carton, position: [0.873, -0.124, 0.81] }
  - { id: item_28, shape: *can, position: [0.883, -0.05, 0.81] }
  - { id: item_29, shape: *can, position: [0.874, 0.036, 0.81] }
  - { id: item_30, shape: *can, position: [0.886, 0.131, 0.81] }

tryQuery: |
  mutation { startRetrieval(targets: ["tea", "coffee"], storage: ["robot_storage", "partner_storage"], approach: SIDE) { id suggestions { arc cost } } }
