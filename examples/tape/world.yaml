# The table of Pandey 2012, section 8.3. The robot and Alice sit at its ends, with Bob between them. Alice has the bin.
ontologies: [things.ttl]
assets: [../handover]

facts:
  - [robot, eyeLink, eyes]
  - [robot, maxEffort, WHOLE_BODY]

shapes:
  - &tape { box: [0.1, 0.03, 0.18] }

bodies:
  - id: robot
    shape: { urdf: robot.urdf }
    joints:
      {
        torso_lift: 0.1,
        right_shoulder_pitch: -0.8,
        right_elbow_flex: 0.8,
        left_shoulder_pitch: -0.8,
        left_elbow_flex: 0.8,
      }
  - { id: table, type: Table, shape: { box: [1.3, 1.1, 0.75] }, position: [1, 0, 0.375] }
  - { id: bob, type: Human, position: [1.1, 0.75, 0], yaw: -1.5708, posture: SITTING }
  - { id: alice, type: Human, position: [1.82, 0, 0], yaw: 3.1416, posture: SITTING }
  - { id: black_tape, type: Tape, shape: *tape, position: [0.46, -0.42, 0.84] }
  - { id: bin, type: Bin, shape: { container: [0.3, 0.3, 0.45] }, position: [1.95, -0.5, 0.225] }

tryQuery: |
  { transfer(object: "black_tape", to: "alice", maxEffort: TORSO) { steps { agent action effort position } } }
