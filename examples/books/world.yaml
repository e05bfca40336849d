# The three books of Gharbi 2015, section 4.3.4. The robot is to put them on a stand that is barely large enough, all
# within Bob's reach.
domains: [domain.ts]
assets: [../handover]

facts:
  - [robot, eyeLink, eyes]

shapes:
  - &book { box: [0.04, 0.14, 0.18] }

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
  - { id: bob, type: Human, position: [1.3, 0, 0], yaw: 3.1416, posture: SITTING }
  - { id: stock, shape: { box: [0.7, 0.3, 0.75] }, position: [0.05, -0.7, 0.375] }
  - { id: stand, shape: { box: [0.18, 0.25, 0.75] }, position: [0.55, 0, 0.375] }
  - { id: book_1, shape: *book, position: [0.2, -0.68, 0.84] }
  - { id: book_2, shape: *book, position: [0.05, -0.68, 0.84] }
  - { id: book_3, shape: *book, position: [-0.1, -0.68, 0.84] }

tryQuery: |
  mutation {
    plan(domain: "books", robotTasks: [{ name: "present", arguments: ["stand", "bob", "book_1", "book_2", "book_3"] }]) {
      status alternatives steps { name arguments manipulation { hand placement { position } } }
    }
  }
