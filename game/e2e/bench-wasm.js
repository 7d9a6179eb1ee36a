// Times benches/wasm beside gl-matrix, for `cargo xtask bench`: `node bench-wasm.js MODULE.wasm`.
// It prints a line of JSON for each contender: its group, its name and its least nanoseconds a vertex.

import { readFileSync } from "node:fs";
import { mat3, mat4, vec3 } from "gl-matrix";

const COUNT = 16_000;
const ROUNDS = 400;
const CALLS = 4;

/** @typedef {{ matrix: Float32Array, input: Float32Array, output: Float32Array }} Buffers */
/** @typedef {(calls: number, buffers: Buffers) => void} Contender */

/** @type {Record<string, any>} */
const wasm = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(process.argv[2]))).exports;

/** gl-matrix's own loop over a buffer.
 * @param {Buffers} buffers
 * @param {number} stride */
const eachPosition = ({ matrix, output }, stride) => vec3.forEach(output, stride, 0, 0, vec3.transformMat4, matrix);

/** A plain loop through one scratch vector, which can write to a separate buffer.
 * @param {Float32Array} matrix
 * @param {Float32Array} from
 * @param {Float32Array} to
 * @param {number} stride */
function positions(matrix, from, to, stride) {
  const point = vec3.create();
  for (let at = 0; at < from.length; at += stride) {
    vec3.transformMat4(point, vec3.set(point, from[at], from[at + 1], from[at + 2]), matrix);
    to[at] = point[0];
    to[at + 1] = point[1];
    to[at + 2] = point[2];
  }
}

/** @param {Buffers} buffers */
function positionsAndNormals({ matrix, output }) {
  const [turn, normal] = [mat3.normalFromMat4(mat3.create(), matrix), vec3.create()];
  positions(matrix, output, output, 8);
  for (let at = 3; at < output.length; at += 8) {
    vec3.set(normal, output[at], output[at + 1], output[at + 2]);
    vec3.normalize(normal, vec3.transformMat3(normal, normal, turn));
    output[at] = normal[0];
    output[at + 1] = normal[1];
    output[at + 2] = normal[2];
  }
}

/** @param {(buffers: Buffers) => unknown} run
 * @returns {Contender} */
const repeated = (run) => (calls, buffers) => {
  for (let call = 0; call < calls; call++) run(buffers);
};

/** Checks each contender against the first, then times them in turn, round after round.
 * @param {string} group
 * @param {number} stride in floats
 * @param {Record<string, Contender>} contenders */
function race(group, stride, contenders) {
  const [length, address] = [COUNT * stride, wasm.allocate(COUNT * stride)];
  const floats = new Float32Array(wasm.memory.buffer, address, 16 + 2 * length);
  const [matrix, input, output] = [floats.subarray(0, 16), floats.subarray(16, 16 + length), floats.subarray(16 + length)];
  // Turning again and again, unlike scaling, keeps the numbers ordinary.
  mat4.fromRotation(matrix, 0.7, [1, 1, 1]);
  input.forEach((_, index) => (input[index] = (index % 97) * 0.1 + 0.1));

  const entries = Object.entries(contenders).map(([name, run]) => {
    output.set(input);
    run(1, { matrix, input, output });
    return { name, run, answer: output.slice(), least: Infinity };
  });
  const wrong = entries.find(({ answer }) => !answer.every((value, at) => Math.abs(value - entries[0].answer[at]) < 1e-4));
  if (wrong) throw new Error(`${wrong.name} disagrees in ${group}`);

  for (let round = 0; round < ROUNDS; round++) {
    for (const entry of entries) {
      const start = performance.now();
      entry.run(CALLS, { matrix, input, output });
      entry.least = Math.min(entry.least, ((performance.now() - start) * 1e6) / (CALLS * COUNT));
    }
  }
  for (const { name, least } of entries) console.log(JSON.stringify([group, name, least]));
}

race("packed", 3, {
  "gl-matrix": repeated(({ matrix, input, output }) => positions(matrix, input, output, 3)),
  "gl-matrix forEach": repeated((buffers) => eachPosition(buffers, 3)),
  "glam Mat4": wasm.packed_glam_mat4,
  "glam Affine3A": wasm.packed_glam_affine,
  projmath: wasm.packed_projmath,
});
race("positions", 8, {
  "gl-matrix": repeated(({ matrix, output }) => positions(matrix, output, output, 8)),
  "gl-matrix forEach": repeated((buffers) => eachPosition(buffers, 8)),
  glam: wasm.positions_glam,
  projmath: wasm.positions_projmath,
});
race("both", 8, { "gl-matrix": repeated(positionsAndNormals), glam: wasm.both_glam, projmath: wasm.both_projmath });
