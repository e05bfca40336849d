import { DOMParser } from "@xmldom/xmldom";
import { Mesh, type Object3D } from "three";
import { ColladaLoader } from "three/addons/loaders/ColladaLoader.js";
import { GLTFLoader, type GLTFParser } from "three/addons/loaders/GLTFLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { badInput, parseJson, readBytes, readText } from "../../support/index.js";
import type { AssetRoots } from "./roots.js";
import { childOf, childrenOf, parseXml } from "./xml.js";

export interface Model {
  readonly object: Object3D;
  /** Whether the format, or the file, says that y is up. */
  readonly yIsUp: boolean;
}

export const MESH_READERS: Readonly<
  Record<string, (file: string, roots: AssetRoots) => Model | Promise<Model>>
> = {
  ".stl": readStl,
  ".obj": readObj,
  ".dae": readCollada,
  ".gltf": readGltfText,
  ".glb": (file, roots) => readGltf(bufferOf(readBytes(file)), file, roots),
};

const bufferOf = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;

const STL_HEADER = 84;
const STL_FACET = 50;

/** The loader guesses the flavour from the first word, which binary files may start with too. */
function readStl(file: string): Model {
  const bytes = readBytes(file);
  const promised =
    bytes.length < STL_HEADER ? Infinity : STL_HEADER + STL_FACET * bytes.readUInt32LE(STL_HEADER - 4);
  if (bytes.length >= promised) {
    const binary = Buffer.from(bytes.subarray(0, promised)).fill(0, 0, STL_HEADER - 4);
    return { object: new Mesh(new STLLoader().parse(bufferOf(binary))), yIsUp: false };
  }
  if (!/facet|endsolid/i.test(bytes.toString("latin1").replaceAll("\0", ""))) {
    throw badInput("this is neither a text STL nor a whole binary one.");
  }
  const text = looseText(file).toLowerCase().trim();
  if (!text.includes("endsolid")) throw badInput("the STL is cut short: it has no endsolid.");
  return { object: new Mesh(quietly(() => new STLLoader().parse(text.padEnd(STL_HEADER)))), yIsUp: false };
}

function readObj(file: string): Model {
  return { object: quietly(() => new OBJLoader().parse(looseText(file))), yIsUp: false };
}

/** Only comments and names can be outside ASCII, so the code page does not matter. */
function looseText(file: string): string {
  try {
    return readText(file);
  } catch {
    return readBytes(file).toString("latin1");
  }
}

const COLLADA_GEOMETRY = ["asset", "library_geometries", "library_nodes", "library_visual_scenes", "scene"];

/** Only geometry reaches the loader, which would otherwise go looking for textures. */
function readCollada(file: string): Model {
  const document = parseXml(readText(file));
  const root = document.documentElement;
  if (root?.nodeName !== "COLLADA") throw badInput("its root element is not <COLLADA>.");
  const axis = childOf(childOf(root, "asset"), "up_axis");
  const yIsUp = axis?.textContent?.trim() !== "Z_UP";
  const extras = ["bind_material", "instance_controller", "instance_light", "instance_camera", "up_axis"];
  const unwanted = [
    ...childrenOf(root).filter(({ nodeName }) => !COLLADA_GEOMETRY.includes(nodeName)),
    ...extras.flatMap((name) => [...root.getElementsByTagName(name)]),
  ];
  for (const element of unwanted) element.parentNode?.removeChild(element);
  const parsed = quietly(() => new ColladaLoader().parse(document.toString(), ""), { DOMParser });
  if (!parsed) throw badInput("it is not a Collada model.");
  return { object: parsed.scene, yIsUp };
}

function readGltfText(file: string, roots: AssetRoots): Promise<Model> {
  const text = looseText(file);
  // The loader would not say where a syntax error is.
  parseJson(text);
  return readGltf(text, file, roots);
}

async function readGltf(data: string | ArrayBuffer, file: string, roots: AssetRoots): Promise<Model> {
  const loader = new GLTFLoader().register((parser) => {
    readGeometryOnly(parser, (uri) => readBytes(roots.locate(decodeURIComponent(uri), file)));
    return { name: "deixis" };
  });
  const { scene, scenes } = await loader.parseAsync(data, "");
  return { object: scene ?? scenes[0], yIsUp: true };
}

/** Left to itself, the loader would fetch buffers and textures by URL. */
function readGeometryOnly(parser: GLTFParser, read: (uri: string) => Buffer): void {
  for (const mesh of parser.json.meshes ?? []) {
    for (const primitive of mesh.primitives ?? []) primitive.material = undefined;
  }
  const loadEmbedded = parser.loadBuffer.bind(parser);
  parser.loadBuffer = async (index) => {
    const uri: string | undefined = parser.json.buffers[index].uri;
    if (uri === undefined) return loadEmbedded(index);
    return bufferOf(
      uri.startsWith("data:") ? Buffer.from(uri.slice(uri.indexOf(",") + 1), "base64") : read(uri),
    );
  };
}

/** The loaders expect a browser's globals, and chatter on the console. `work` is synchronous, so nobody else notices. */
function quietly<Result>(work: () => Result, globals: Record<string, unknown> = {}): Result {
  const ignore = (): void => {};
  const replaced = {
    ...globals,
    console: { ...console, debug: ignore, log: ignore, warn: ignore, error: ignore },
  };
  const originals = Object.keys(replaced).map((name) => [name, Reflect.get(globalThis, name)]);
  Object.assign(globalThis, replaced);
  try {
    return work();
  } finally {
    Object.assign(globalThis, Object.fromEntries(originals));
  }
}
