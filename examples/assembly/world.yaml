# The assembly of a table, whose top lies upside down on a bench. Two of its corners are beyond the robot's reach.
domains: [domain.ts]
assets: [../handover]

shapes:
  - &porter { urdf: robot.urdf }
  - &resting
    torso_lift: 0.1
    right_shoulder_pitch: -0.8
    right_elbow_flex: 0.8
    left_shoulder_pitch: -0.8
    left_elbow_flex: 0.8
  - &leg { cylinder: [0.02, 0.24] }

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: bob, type: Human, position: [1.3, 0, 0], yaw: 3.1416 }
  - { id: bench, shape: { box: [0.7, 0.9, 0.75] }, position: [0.7, 0, 0.375] }
  - { id: rack, shape: { box: [0.6, 0.2, 0.75] }, position: [0.1, -0.68, 0.375] }
  - { id: plate, shape: { box: [0.6, 0.4, 0.02] }, position: [0.7, 0.15, 0.76] }
  - { id: mat, shape: { box: [0.14, 0.14, 0.01] }, position: [0.66, -0.25, 0.755] }
  - { id: leg_1, type: Leg, shape: *leg, position: [0.3, -0.68, 0.87] }
  - { id: leg_2, type: Leg, shape: *leg, position: [0.17, -0.68, 0.87] }
  - { id: leg_3, type: Leg, shape: *leg, position: [0.04, -0.68, 0.87] }
  - { id: leg_4, type: Leg, shape: *leg, position: [-0.09, -0.68, 0.87] }

tryQuery: |
  mutation { startDomainGraph(domain: "assembly", name: "assemble", arguments: ["bob"]) { id suggestions { arc cost } } }
