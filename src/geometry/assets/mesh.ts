import { extname } from "node:path";
import { Matrix4, Mesh, type Object3D, Vector3 } from "three";
import { badInput } from "../../support/index.js";
import { transform } from "../pose.js";
import { Solid } from "../solid.js";
import { MESH_READERS } from "./mesh-formats.js";
import { MeshPrimitive } from "./mesh-primitive.js";
import type { AssetRoots } from "./roots.js";

const Y_UP_TO_Z_UP = new Matrix4().makeRotationX(Math.PI / 2);

/** A URDF gives a `scale`, and has its meshes taken in their own axes, as ROS takes them. */
export async function readMesh(file: string, roots: AssetRoots, scale?: Vector3): Promise<Solid> {
  const read = MESH_READERS[extname(file).toLowerCase()];
  if (!read) throw badInput(`a mesh must be one of ${Object.keys(MESH_READERS).join(", ")}.`);
  const { object, yIsUp } = await read(file, roots);
  const placement = scale ? new Matrix4().scale(scale) : yIsUp ? Y_UP_TO_Z_UP : new Matrix4();
  const coordinates = trianglesOf(object, placement);
  if (coordinates.length === 0) throw badInput("it has no triangles.");
  if (coordinates.length % 9 !== 0 || !coordinates.every(Number.isFinite)) {
    throw badInput("a face lacks a vertex, or a vertex is not a number.");
  }
  const primitive = new MeshPrimitive(coordinates);
  return new Solid(primitive, transform(primitive.offset));
}

function trianglesOf(root: Object3D, placement: Matrix4): Float32Array {
  const coordinates: number[] = [];
  const vertex = new Vector3();
  root.updateMatrixWorld(true);
  root.traverse((object) => {
    if (!(object instanceof Mesh)) return;
    const { index, attributes } = object.geometry;
    const matrix = placement.clone().multiply(object.matrixWorld);
    // Mirroring would turn the faces inside out.
    const order = matrix.determinant() < 0 ? [0, 1, -1] : [0, 0, 0];
    for (let corner = 0; corner < (index ?? attributes.position)?.count; corner++) {
      const source = corner + order[corner % 3];
      vertex
        .fromBufferAttribute(attributes.position, index ? index.getX(source) : source)
        .applyMatrix4(matrix);
      coordinates.push(vertex.x, vertex.y, vertex.z);
    }
  });
  return Float32Array.from(coordinates);
}
