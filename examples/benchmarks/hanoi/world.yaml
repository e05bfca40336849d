# The towers of Hanoi, of Karami 2022, section 8.1. A peg is a pad, on which the disks are stacked. Each outer one is
# beyond the reach of the other side's arm.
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
  - &peg { cylinder: [0.045, 0.02] }

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: table, shape: { box: [0.5, 1.6, 0.75] }, position: [0.55, 0, 0.375] }
  - { id: left_peg, type: Peg, shape: *peg, position: [0.38, 0.62, 0.76] }
  - { id: middle_peg, type: Peg, shape: *peg, position: [0.55, 0, 0.76] }
  - { id: right_peg, type: Peg, shape: *peg, position: [0.38, -0.62, 0.76] }
  - { id: disk_3, type: Disk, shape: { cylinder: [0.034, 0.06] }, position: [0.38, 0.62, 0.8] }
  - { id: disk_2, type: Disk, shape: { cylinder: [0.028, 0.06] }, position: [0.38, 0.62, 0.86] }
  - { id: disk_1, type: Disk, shape: { cylinder: [0.022, 0.06] }, position: [0.38, 0.62, 0.92] }

tryQuery: |
  mutation { startDomainGraph(domain: "hanoi", name: "moveTower", arguments: ["right_peg"]) { id suggestions { arc cost } } }
