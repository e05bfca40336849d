import type { Vector3 } from "three";

const FAR = 0xffff;

/**
 * A shadow map around a point of a grid: for each direction, on the six faces of a cube, how many slices of the
 * grid lie before the first full cell. Coordinates are in cells, and relative to that point.
 */
export class DepthCube {
  private readonly depths: Uint16Array;
  private readonly half: number;

  constructor(private readonly resolution: number) {
    this.depths = new Uint16Array(6 * resolution * resolution);
    this.half = resolution / 2;
  }

  /** `cells` has three coordinates for each full cell. Those beyond `range` are ignored. */
  draw({ x: originX, y: originY, z: originZ }: Vector3, cells: Int16Array, range: number): void {
    this.depths.fill(FAR);
    for (let index = 0; index < cells.length; index += 3) {
      const x = cells[index] - originX;
      const y = cells[index + 1] - originY;
      const z = cells[index + 2] - originZ;
      if (x * x + y * y + z * z > range * range) continue;
      // A cell near an edge of the cube shows on two faces, or on three.
      const least = Math.max(0.5, Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) - 0.5);
      if (Math.abs(x) >= least) this.drawOn(0, x, y, z);
      if (Math.abs(y) >= least) this.drawOn(2, y, x, z);
      if (Math.abs(z) >= least) this.drawOn(4, z, x, y);
    }
  }

  /** The first full cell on a line counts as clear. */
  isClear(x: number, y: number, z: number): boolean {
    const sizeX = Math.abs(x);
    const sizeY = Math.abs(y);
    const sizeZ = Math.abs(z);
    if (sizeX >= sizeY && sizeX >= sizeZ) return sizeX < 1 || this.isClearOn(x < 0 ? 1 : 0, sizeX, y, z);
    return sizeY >= sizeZ
      ? this.isClearOn(y < 0 ? 3 : 2, sizeY, x, z)
      : this.isClearOn(z < 0 ? 5 : 4, sizeZ, x, y);
  }

  private isClearOn(face: number, depth: number, across: number, down: number): boolean {
    const { half, resolution } = this;
    // Just short of the edge, so that a diagonal stays on its face.
    const scale = (half - 1e-6) / depth;
    const pixel =
      (face * resolution + ((down * scale + half) | 0)) * resolution + ((across * scale + half) | 0);
    return (depth | 0) <= this.depths[pixel];
  }

  /** Draws the square in which the cell's middle slice appears. */
  private drawOn(firstFace: number, along: number, across: number, down: number): void {
    const depth = Math.abs(along);
    const { half, resolution, depths } = this;
    const scale = half / depth;
    const left = Math.max(0, Math.ceil((across - 0.5) * scale + half - 0.5));
    const right = Math.min(resolution - 1, Math.floor((across + 0.5) * scale + half - 0.5));
    const top = Math.max(0, Math.ceil((down - 0.5) * scale + half - 0.5));
    const bottom = Math.min(resolution - 1, Math.floor((down + 0.5) * scale + half - 0.5));
    const slices = depth | 0;
    for (let row = top; row <= bottom; row++) {
      const start = ((along < 0 ? firstFace + 1 : firstFace) * resolution + row) * resolution;
      for (let pixel = start + left; pixel <= start + right; pixel++) {
        if (slices < depths[pixel]) depths[pixel] = slices;
      }
    }
  }
}
