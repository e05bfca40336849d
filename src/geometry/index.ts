export { Assets } from "./assets/assets.js";
export { type AgentBody, Body, type BodyPart, type BodyState, type Motions } from "./body.js";
export { decodeStates, type EncodedStates, encodeStates, Numbering } from "./body-format.js";
export { BoundsTree } from "./bounds-tree.js";
export { type Closure, closureAround, encloses, pointInside } from "./containment.js";
export {
  eyeAt,
  type Figure,
  HANDS,
  type Hand,
  HIP,
  halfTorsoDepth,
  type Measures,
  postureFromHead,
  type Stance,
  stanceAt,
  type Tracked,
} from "./figure.js";
export { FloorMap, type MapData, Occupancy } from "./floor/floor-map.js";
export { FLOOR_MARGIN, FloorPlan, isSeat, STEP } from "./floor/floor-plan.js";
export {
  directionTo,
  distanceBetween,
  distanceFrom,
  type Footprint,
  footprintAround,
  footprintOn,
  isClearOf,
  nearestOn,
  type Point,
  type Pose,
  placedAt,
  pointBetween,
  seenFrom,
  separation,
  shareHeight,
} from "./floor/footprint.js";
export { type Contact, mayBeWithin, Obstacles } from "./floor/obstacles.js";
export { type Band, footprintOf } from "./floor/projection.js";
export { Grid } from "./grid.js";
export { GridSearch } from "./grid-search.js";
export {
  type BodyInput,
  bodySchema,
  jointsSchema,
  type PartInput,
  type Posture,
  pointSchema,
  quaternionSchema,
  type ShapeInput,
  shapeSchema,
  sizesSchema,
} from "./input.js";
export {
  displacement,
  type Joint,
  type JointPositions,
  KinematicTree,
  positionOf,
} from "./kinematics.js";
export { centredAt, placedIn, placedOn } from "./placement.js";
export {
  angleBetween,
  bearing,
  degrees,
  FORWARD,
  fromYaw,
  heading,
  horizontalDistance,
  ORIGIN,
  raised,
  transform,
  UP,
  UPRIGHT,
  wrapped,
  yawOf,
} from "./pose.js";
export { Box, boxDistance, Cylinder, MISS, Sphere } from "./primitives.js";
export {
  BOTTOM,
  type Bounds,
  BoxRegion,
  Cone,
  EVERYWHERE,
  enclose,
  type Region,
  Segment,
  TOP,
} from "./regions.js";
export { Scene } from "./scene.js";
export { areClearlySeparated, areSeparated, type Placed, shrunk } from "./separation.js";
export { buildShape, type Mechanism, type Shape, standIn, toQuaternion, toVector } from "./shape.js";
export { gapBetween, Solid } from "./solid.js";
export {
  bears,
  collides,
  collisionsOf,
  footprint,
  isContainer,
  isSupport,
  restingAt,
  standsWhollyOn,
  supportPoints,
} from "./surfaces.js";
