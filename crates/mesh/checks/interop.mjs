// Usage: node interop.mjs MESH_COMMAND
// The Khronos validator must pass our glTF files, assimp must read every format back unchanged, and we must
// read what assimp writes.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import validator from "gltf-validator";

const mesh = process.argv[2];
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mesh-interop-"));
process.on("exit", () => fs.rmSync(folder, { recursive: true }));

/** @type {(program: string, ...args: string[]) => string} */
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });

/**
 * A model as assimp sees it: each triangle's corners, each with its PLY properties by name.
 * @param {string} file
 * @returns {Record<string, number>[][]}
 */
function readWithAssimp(file) {
  const ply = path.join(folder, "assimp.ply");
  run("assimp", "export", file, ply, "-fply");
  const [header, body] = fs.readFileSync(ply, "utf8").split("end_header\n");
  const names = [...header.matchAll(/^property \w+ (\w+)$/gm)].map((match) => match[1]);
  const count = Number(header.match(/element vertex (\d+)/)[1]);
  const rows = body.trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const vertices = rows.slice(0, count).map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
  return rows.slice(count).map((row) => row.slice(1).map((index) => vertices[index]));
}

/**
 * The area and the signed volume, which shows that the winding survived.
 * @param {Record<string, number>[][]} triangles
 * @returns {{area: number, volume: number}}
 */
function measure(triangles) {
  const total = { area: 0, volume: 0 };
  for (const [a, b, c] of triangles) {
    const [u, v] = [b, c].map((p) => [p.x - a.x, p.y - a.y, p.z - a.z]);
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    total.area += Math.hypot(...normal) / 2;
    total.volume += (normal[0] * a.x + normal[1] * a.y + normal[2] * a.z) / 6;
  }
  return total;
}

/**
 * Writes GLB and OBJ with these arguments and checks them.
 * @param {string[]} args
 * @returns {Promise<Record<string, number>[][]>} what assimp read from the OBJ file
 */
async function check(...args) {
  const [glb, obj] = ["out.glb", "out.obj"].map((name) => path.join(folder, name));
  run(mesh, ...args, glb);
  run(mesh, ...args, obj);
  const ours = JSON.parse(run(mesh, "info", obj, "--json"));

  const { issues, info } = await validator.validateBytes(new Uint8Array(fs.readFileSync(glb)));
  assert.equal(issues.numErrors + issues.numWarnings, 0, `${args}: ${JSON.stringify(issues.messages)}`);
  assert.equal(info.totalTriangleCount, ours.triangles, `${args}: triangles in the GLB file`);

  const triangles = readWithAssimp(obj);
  assert.equal(triangles.length, ours.triangles, `${args}: triangles in the OBJ file`);
  for (const [name, value] of Object.entries(measure(triangles))) {
    assert.ok(ours[name] === null || Math.abs(value / ours[name] - 1) < 1e-4, `${args}: ${name} is ${value}`);
  }
  return triangles;
}

const names = run(mesh, "shape", "--help").match(/possible values: ([^\]]+)/)[1].split(/,\s+/);
for (const name of names) await check("shape", name);

const cabin = await check("optimize", fileURLToPath(new URL("../tests/data/cabin.obj", import.meta.url)));
const redCorner = cabin.flat().find((corner) => corner.x === 0 && corner.y === 1.5);
assert.deepEqual([redCorner.red, redCorner.green, redCorner.blue], [255, 0, 0], "vertex colours");

// A strip of bare positions, long enough for 32-bit indices.
const strip = path.join(folder, "strip.obj");
const rungs = Array.from({ length: 32768 }, (_, i) => `v ${i} 0 0\nv ${i} 1 0\n${i ? "f -4 -2 -1 -3\n" : ""}`);
fs.writeFileSync(strip, rungs.join(""));
await check("optimize", strip);

/** @type {(file: string) => Record<string, any>} */
const infoOf = (file) => JSON.parse(run(mesh, "info", file, "--json"));
/** @type {(name: string) => string} */
const at = (name) => path.join(folder, name);

/** @type {(theirs: {area: number, volume: number}, ours: Record<string, any>, what: string) => void} */
function assertAlike(theirs, ours, what) {
  for (const name of ["area", "volume"]) assert.ok(Math.abs(theirs[name] / ours[name] - 1) < 1e-4, `${what}: ${name} is ${theirs[name]}`);
}

// Every other form of file, both ways.
run(mesh, "shape", "torus", at("torus.obj"));
const torus = infoOf(at("torus.obj"));
for (const [name, ...flags] of [["a.glb"], ["a.gltf"], ["a.stl"], ["b.stl", "--text"], ["a.ply"], ["b.ply", "--text"]]) {
  run(mesh, "convert", at("torus.obj"), at(name), ...flags);
  const triangles = readWithAssimp(at(name));
  assert.equal(triangles.length, torus.triangles, name);
  assertAlike(measure(triangles), torus, name);
}
for (const [name, format] of [["c.glb", "glb2"], ["c.gltf", "gltf2"], ["c.stl", "stl"], ["d.stl", "stlb"], ["c.ply", "ply"], ["d.ply", "plyb"]]) {
  run("assimp", "export", at("torus.obj"), at(name), `-f${format}`);
  assertAlike(infoOf(at(name)), torus, `assimp's ${name}`);
}

// Names, materials, a texture and a far-off place.
for (const name of ["shed.glb", "shed.gltf", "shed.obj"]) {
  run(mesh, "convert", fileURLToPath(new URL("../tests/data/shed.obj", import.meta.url)), at(name));
  const seen = run("assimp", "info", at(name));
  for (const words of [/Façade/, /Window/, /'planks'/, /'glass'/, /Faces: +3\n/, /Texture Refs:\s+'(planks\.png|\*0)'/]) assert.match(seen, words, name);
  if (name === "shed.obj") continue;
  const { issues, info } = await validator.validateBytes(new Uint8Array(fs.readFileSync(at(name))));
  assert.equal(issues.numErrors + issues.numWarnings, 0, `${name}: ${JSON.stringify(issues.messages)}`);
  assert.deepEqual([info.materialCount, info.hasTextures, info.totalTriangleCount], [2, true, 3], name);
}

console.log(`gltf-validator and assimp agree on ${names.length + 2} models, and on every format`);
