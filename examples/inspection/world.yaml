# The inspection of Karami 2022, chapters 4 and 5. One robot fetches parts for an operator, who lays them on a table,
# and another inspects and sorts them.
ontologies: [inspection.ttl]
domains: [domain.ts]
assets: [../handover]

facts:
  - [robot, namedPose, '"inspection 0.4 -0.1 1.15 0 0 0 1"']
  # What the camera will read on their tags. That of part_4 cannot be read.
  - [part_1, hasVerdict, sound]
  - [part_2, hasVerdict, faulty]
  - [part_3, hasVerdict, sound]

shapes:
  - &porter { urdf: robot.urdf }
  - &resting
    torso_lift: 0.1
    right_shoulder_pitch: -0.8
    right_elbow_flex: 0.8
    left_shoulder_pitch: -0.8
    left_elbow_flex: 0.8
  - &part { cylinder: [0.025, 0.18] }

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: fetcher, type: Robot, position: [2.5, -1.5, 0], shape: *porter, joints: *resting }
  - { id: operator, type: Human, position: [1.15, 0, 0], yaw: 3.1416 }
  - { id: table, shape: { box: [0.24, 0.44, 0.75] }, position: [0.55, -0.1, 0.375] }
  - { id: faulty_box, shape: { box: [0.3, 0.3, 0.75] }, position: [0.1, -0.7, 0.375] }
  - { id: sound_box, shape: { box: [0.3, 0.3, 0.75] }, position: [0.1, 0.7, 0.375] }
  - { id: stool, shape: { box: [0.25, 0.25, 0.75] }, position: [1.15, 0.55, 0.375] }
  - { id: rack, shape: { box: [0.3, 1.6, 0.75] }, position: [4, -1.5, 0.375] }
  - { id: part_1, type: Part, shape: *part, position: [3.95, -2.1, 0.84] }
  - { id: part_2, type: Part, shape: *part, position: [3.95, -1.45, 0.84] }
  - { id: part_3, type: Part, shape: *part, position: [3.95, -1.75, 0.84] }
  - { id: part_4, type: Part, shape: *part, position: [3.95, -0.9, 0.84] }

tryQuery: |
  mutation { startDomainGraph(domain: "inspection", name: "sideBySide") { id suggestions { arc cost } } }
