// Usage: node corpus.mjs MESH_COMMAND FOLDER
// FOLDER/expected.tsv lists OBJ files, each with its most triangles and its area, or "error".
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const [mesh, folder] = process.argv.slice(2);
const rows = fs.readFileSync(path.join(folder, "expected.tsv"), "utf8").trim().split(/\r?\n/).slice(1);
assert.ok(rows.length > 0, "expected.tsv lists no files");

for (const [file, triangles, area] of rows.map((row) => row.split("\t"))) {
  const { status, stdout, stderr } = spawnSync(mesh, ["info", path.join(folder, file), "--json"], { encoding: "utf8" });
  if (triangles === "error" || triangles === "0") {
    assert.equal(status, 1, file);
    assert.match(stderr, triangles === "error" ? /line \d+: / : /no faces/, file);
    continue;
  }
  assert.equal(status, 0, stderr);
  const info = JSON.parse(stdout);
  assert.ok(info.triangles <= Number(triangles), `${file}: ${info.triangles} triangles`);
  assert.ok(Math.abs(info.area / Number(area) - 1) <= 0.01, `${file}: the area is ${info.area}, not ${area}`);
}
console.log(`all ${rows.length} files match`);
