# The robot is shown what it means to hide a thing from Bob, as in Pandey 2012, chapter 10, and then does so itself.
domains: [domain.ts]
assets: [../handover]

facts:
  - [robot, eyeLink, eyes]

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
  - { id: bob, type: Human, position: [1.45, 0, 0], yaw: 3.1416, posture: SITTING }
  - { id: table, shape: { box: [0.85, 1.4, 0.75] }, position: [0.775, 0, 0.375] }
  - { id: box, shape: { box: [0.08, 0.35, 0.35] }, position: [0.8, 0.3, 0.925] }
  - { id: can, shape: { cylinder: [0.03, 0.12] }, position: [0.55, -0.15, 0.81] }

tryQuery: |
  mutation {
    demonstrate(task: "conceal", object: "can", recipient: "bob", before: {}, after: { upsert: [{ id: "can", position: [0.65, 0.35, 0.81] }] }) {
      clause { feature value }
    }
  }
