import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { data, dataTest } from "../support/needs.js";
import { box, expectError, folderWith, openWorld, person } from "../support/worlds.js";

/** A crate without a lid, 0.4 m wide and 0.3 m high, standing on its origin. */
const CORNERS = [0, 0.3].flatMap((z) => [
  [-0.2, -0.2, z],
  [0.2, -0.2, z],
  [0.2, 0.2, z],
  [-0.2, 0.2, z],
]);
const FACES = [
  [0, 1, 2, 3],
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
].flatMap(([a, b, c, d]) => [
  [a, b, c],
  [a, c, d],
]);
const TRIANGLES = FACES.map((face) => face.map((corner) => CORNERS[corner]));
const yUp = ([x, y, z]) => [x, z, -y];
const floats = (numbers) => Buffer.from(Float32Array.from(numbers).buffer);

const textStl = `solid crate\n${TRIANGLES.map((corners) => `facet normal 0 0 0\nouter loop\n${corners.map((each) => `vertex ${each.join(" ")}\n`).join("")}endloop\nendfacet\n`).join("")}endsolid crate\n`;
const binaryStl = Buffer.concat([
  Buffer.from("solid, but binary".padEnd(80)),
  Buffer.from(Uint32Array.of(TRIANGLES.length).buffer),
  ...TRIANGLES.flatMap((corners) => [floats([0, 0, 0, ...corners.flat()]), Buffer.alloc(2)]),
]);
const obj = `mtllib absent.mtl\n${CORNERS.map((each) => `v ${each.join(" ")}\n`).join("")}${FACES.map((face) => `f ${face.map((each) => each + 1).join(" ")}\n`).join("")}`;
const vertices = floats(TRIANGLES.flat().flatMap(yUp));
const gltf = (uri?) =>
  JSON.stringify({
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ uri: "absent.png" }],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        count: 30,
        type: "VEC3",
        min: [-0.2, 0, -0.2],
        max: [0.2, 0.3, 0.2],
      },
    ],
    bufferViews: [{ buffer: 0, byteLength: vertices.length }],
    buffers: [{ uri, byteLength: vertices.length }],
  });
const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
const glbJson = Buffer.from(gltf().padEnd(1024));
const glb = Buffer.concat([
  Buffer.from("glTF"),
  words(2, 28 + 1024 + vertices.length, 1024),
  Buffer.from("JSON"),
  glbJson,
  words(vertices.length),
  Buffer.from("BIN\0"),
  vertices,
]);
const collada = (axis, convert) => `<?xml version="1.0"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
  <asset><unit meter="0.01"/><up_axis>${axis}</up_axis></asset>
  <library_images><image id="wood"><init_from>absent.png</init_from></image></library_images>
  <library_geometries><geometry id="crate"><mesh>
    <source id="points"><float_array id="numbers" count="24">${CORNERS.flatMap(convert)
      .map((each) => each * 100)
      .join(" ")}</float_array>
      <technique_common><accessor source="#numbers" count="8" stride="3"/></technique_common></source>
    <vertices id="corners"><input semantic="POSITION" source="#points"/></vertices>
    <triangles count="10" material="wood"><input semantic="VERTEX" source="#corners" offset="0"/><p>${FACES.flat().join(" ")}</p></triangles>
  </mesh></geometry></library_geometries>
  <library_visual_scenes><visual_scene id="scene"><node id="node"><instance_geometry url="#crate">
    <bind_material><technique_common><instance_material symbol="wood" target="#wood"/></technique_common></bind_material>
  </instance_geometry></node></visual_scene></library_visual_scenes>
  <scene><instance_visual_scene url="#scene"/></scene>
</COLLADA>`;

const worldWith = (files) => openWorld("", { folder: folderWith({ "world.yaml": "", ...files }) });

describe("meshes", () => {
  test.each([
    ["text.stl", textStl],
    ["WINDOWS.STL", `\uFEFF${textStl.toUpperCase().replaceAll("\n", "\r\n")}`],
    ["binary.stl", binaryStl],
    ["crate.obj", obj],
    ["embedded.gltf", gltf(`data:application/octet-stream;base64,${vertices.toString("base64")}`)],
    ["external.gltf", gltf("crate%20data.bin")],
    ["crate.glb", glb],
    ["z-up.dae", collada("Z_UP", (point) => point)],
    ["y-up.dae", collada("Y_UP", yUp)],
  ])("%s stands, holds and hides like the crate that it is", async (name, content) => {
    const world = await worldWith({ [`meshes/${name}`]: content, "meshes/crate data.bin": vertices });
    await world.put(
      box("bench", [1, 1, 0.5], [0, 0, 0.25]),
      { id: "crate", shape: { mesh: `meshes/${name}` }, position: [0, 0, 0.5], yaw: 0.3 },
      box("apple", [0.06, 0.06, 0.06], [0, 0, 0.53]),
      person("bob", [-2, 0, 0]),
      person("anne", [0.3, 0, 0], Math.PI, { lookAt: [0, 0, 0.5] }),
    );
    const facts = [
      "crate isOnTopOf bench",
      "apple isLyingInside crate",
      "apple isVisibleBy anne",
      "crate isVisibleBy bob",
      "apple isVisibleBy bob",
    ];
    expect(facts.map((text) => world.has(text))).toEqual([true, true, true, true, false]);
    expect(
      world.scene
        .bodies()
        .find(({ id }) => id === "crate")
        .isContainer(),
    ).toBe(true);
  });

  test.each([
    ["cut.stl", binaryStl.subarray(0, 200), /whole binary/],
    ["cut-text.stl", textStl.slice(0, 300), /cut short/],
    ["empty.obj", "# nothing", /no triangles/],
    ["dangling.obj", "v 0 0 0\nf 1 2 3", /vertex/],
    ["broken.gltf", "{", /JSON/],
    ["remote.gltf", gltf("http://localhost/crate.bin"), /outside/],
    ["broken.dae", "<COLLADA>\n<asset></COLLADA>", /line \d, column \d+.*XML/],
    ["crate.fbx", "", /must be one of/],
  ])("%s is refused by name and cause", async (name, content, cause) => {
    const world = await worldWith({ [name]: content });
    await expectError(
      () => world.put({ id: "thing", shape: { mesh: name } }),
      "BAD_INPUT",
      new RegExp(`${name}.*${cause.source}`),
    );
    expect(world.scene.bodies()).toEqual([]);
  });

  test("no path leads out of the world's folder and its asset roots", async () => {
    const outer = folderWith({
      "secret.stl": textStl,
      "world/world.yaml": "assets: [../library]",
      "library/crate.stl": textStl,
      "library-too/crate.stl": textStl,
    });
    symlinkSync(join(outer, "secret.stl"), join(outer, "world/link.stl"));
    const world = await openWorld("", { folder: join(outer, "world") });
    const place = (mesh) => world.put({ id: "thing", shape: { mesh } });
    for (const path of [
      "../secret.stl",
      "../absent.stl",
      join(outer, "secret.stl"),
      `file://${outer}/secret.stl`,
      "link.stl",
      "../library-too/crate.stl",
    ]) {
      await expectError(() => place(path), "BAD_INPUT", /outside the world's folder/);
    }
    await expect(place("package://x/../../secret.stl")).rejects.toThrow(/world's folder/);
    await place("package://kitchen/crate.stl");
    expect(world.scene.bodies()).toHaveLength(1);
  });
});

const rounded = (numbers) => numbers.map((each) => Number(each.toFixed(4)) + 0);
const linkAt = (world, name) =>
  rounded(
    world.scene
      .bodies()[0]
      .links()
      .find((link) => link.name === name).position,
  );

describe("URDF", () => {
  const link = (name, geometry = '<box size="0.1 0.1 0.1"/>') =>
    `<link name="${name}"><collision><geometry>${geometry}</geometry></collision></link>`;
  const joint = (name, type, parent, child, rest = "") =>
    `<joint name="${name}" type="${type}"><parent link="${parent}"/><child link="${child}"/>${rest}</joint>`;
  const robot = (...parts) => `<robot name="test">\n${parts.join("\n")}\n</robot>`;
  const MAST = robot(
    link("base"),
    link("head"),
    link("twin"),
    joint("pan", "revolute", "base", "head", '<origin xyz="0 0 1"/><axis xyz="0 0 1"/>'),
    joint(
      "slide",
      "prismatic",
      "head",
      "twin",
      '<origin xyz="0 0 0.3"/><mimic joint="pan" multiplier="0.5"/>',
    ),
  );

  test("joints move links, and with them what the robot sees", async () => {
    const world = await worldWith({ "mast.urdf": MAST });
    world.add('robot eyeLink "head"');
    await world.put(
      { id: "robot", shape: { urdf: "mast.urdf" }, position: [1, 0, 0] },
      box("mug", [0.1, 0.1, 0.1], [1, 2, 1]),
    );
    expect(world.has("mug isVisibleBy robot")).toBe(false);
    await world.put({ id: "robot", joints: { pan: Math.PI / 2 } });
    expect([world.has("mug isVisibleBy robot"), linkAt(world, "twin")]).toEqual([true, [1, 0.7854, 1.3]]);
    await expectError(
      () => world.put({ id: "robot", joints: { pam: 1 } }),
      "NOT_FOUND",
      /Did you mean "pan"/,
    );
  });

  test.each([
    ["<robot>\n<link name='a'></robot>", /line \d.*XML/],
    [robot(link("a"), joint("j", "fixed", "a", "b")), /line 3.*"b", is not a link/],
    [robot(link("a"), link("b")), /no joint connects the links a, b/],
    [robot(link("a"), link("b"), joint("j", "fixed", "a", "b"), joint("k", "fixed", "b", "a")), /loop/],
    [robot(link("a", '<box size="1 1,5 1"/>')), /line 2.*should be 3 numbers/],
    [robot(link("a", '<mesh filename="package://p/absent.stl"/>')), /absent.stl is not in/],
    [robot(link("a"), '<xacro:include filename="x"/>'), /xacro/],
  ])("broken URDF %# names the file and the cause", async (text, cause) => {
    const world = await worldWith({ "broken.urdf": text });
    await expect(world.put({ id: "arm", shape: { urdf: "broken.urdf" } })).rejects.toThrow(
      new RegExp(`broken.urdf.*${cause.source}`),
    );
  });

  async function load(urdf) {
    const world = await openWorld("", { assets: [data("urdf")] });
    const { warnings } = await world.put({ id: "robot", shape: { urdf } });
    const pose = async (joints, name) => {
      await world.put({ id: "robot", joints });
      return linkAt(world, name);
    };
    return { pose, warnings };
  }

  // The expected positions are sums of the link lengths in the makers' data sheets.
  dataTest("the Panda's flange is where its Denavit-Hartenberg table puts it", async () => {
    const { pose, warnings } = await load("panda_description/urdf/panda.urdf");
    expect(warnings).toEqual([expect.stringMatching(/visual meshes are missing: link0.dae/)]);
    expect(await pose({}, "panda_link8")).toEqual(rounded([0.088, 0, 0.333 + 0.316 + 0.384 - 0.107]));
    const bent = { panda_joint1: Math.PI / 2, panda_joint4: -Math.PI / 2, panda_joint6: Math.PI / 2 };
    expect(await pose(bent, "panda_link8")).toEqual(
      rounded([0, 0.0825 + 0.384 + 0.088, 0.333 + 0.316 + 0.0825 - 0.107]),
    );
  });

  dataTest("the UR5's tool is where its Denavit-Hartenberg table puts it", async () => {
    const { pose } = await load("ur_description/urdf/ur5_robot.urdf");
    expect(await pose({}, "tool0")).toEqual(
      rounded([0.425 + 0.39225, 0.10915 + 0.0823, 0.089159 - 0.09465]).map((each) => expect.closeTo(each, 3)),
    );
    const upright = { shoulder_lift_joint: -Math.PI / 2, wrist_1_joint: -Math.PI / 2 };
    expect(await pose(upright, "tool0")).toEqual(
      [0, 0.10915 + 0.0823, 0.089159 + 0.425 + 0.39225 + 0.09465].map((each) => expect.closeTo(each, 3)),
    );
  });

  dataTest("the PR2's wrist follows its torso, shoulder and elbow", async () => {
    const { pose } = await load("pr2_description/urdf/pr2.urdf");
    const shoulder = 0.051 + 0.739675;
    expect(await pose({}, "r_wrist_flex_link")).toEqual(
      rounded([-0.05 + 0.1 + 0.4 + 0.321, -0.188, shoulder]),
    );
    const bent = {
      torso_lift_joint: 0.2,
      r_shoulder_pan_joint: -Math.PI / 2,
      r_elbow_flex_joint: -Math.PI / 2,
    };
    expect(await pose(bent, "r_wrist_flex_link")).toEqual(
      rounded([-0.05, -0.188 - 0.1 - 0.4, shoulder + 0.2 + 0.321]),
    );
  });
});
