# The blocks world of Karami 2022, section 8.2. Each tray is beside one arm, and both arms reach the small table.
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
  - &cube { box: [0.04, 0.04, 0.04] }

bodies:
  - { id: robot, shape: *porter, joints: *resting }
  - { id: table, shape: { box: [0.2, 0.3, 0.65] }, position: [0.37, 0, 0.325] }
  - { id: red_tray, shape: { box: [0.14, 0.14, 0.55] }, position: [0.27, -0.45, 0.275] }
  - { id: blue_tray, shape: { box: [0.14, 0.14, 0.55] }, position: [0.27, 0.45, 0.275] }
  - { id: shelf, shape: { box: [0.2, 0.3, 0.02] }, position: [0.42, 0, 1.07] }
  - { id: cube_e, type: Cube, shape: *cube, position: [0.27, -0.45, 0.57] }
  - { id: cube_h, type: Cube, shape: *cube, position: [0.27, -0.45, 0.61] }
  - { id: cube_a, type: Cube, shape: *cube, position: [0.27, -0.45, 0.65] }
  - { id: cube_j, type: Cube, shape: *cube, position: [0.27, -0.45, 0.69] }
  - { id: cube_c, type: Cube, shape: *cube, position: [0.27, -0.45, 0.73] }
  - { id: cube_b, type: Cube, shape: *cube, position: [0.27, 0.45, 0.57] }
  - { id: cube_g, type: Cube, shape: *cube, position: [0.27, 0.45, 0.61] }
  - { id: cube_d, type: Cube, shape: *cube, position: [0.27, 0.45, 0.65] }
  - { id: cube_i, type: Cube, shape: *cube, position: [0.27, 0.45, 0.69] }
  - { id: cube_f, type: Cube, shape: *cube, position: [0.27, 0.45, 0.73] }

tryQuery: |
  mutation { startDomainGraph(domain: "blocks", name: "stackInOrder") { id suggestions { arc cost } } }
