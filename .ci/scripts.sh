#!/usr/bin/env bash
# Lints these scripts and the GitHub workflows.
set -euo pipefail
source "$(dirname "$0")/common.sh"

shellcheck --external-sources --source-path=SCRIPTDIR .ci/run .ci/*.sh

enter_scratch
npm install --silent --prefix . actionlint@2.0.6
# This package is actionlint as a WebAssembly library, without its command.
node --input-type=module - "$root"/.github/workflows/*.yml <<'JS'
import { readFileSync } from "node:fs";
import { createLinter } from "actionlint";

for (const path of process.argv.slice(2)) {
  const problems = (await createLinter())(readFileSync(path, "utf8"), path);
  for (const { line, column, message } of problems) console.error(`${path}:${line}:${column}: ${message}`);
  console.log(`actionlint: ${problems.length} problems in ${path}`);
  if (problems.length > 0) process.exitCode = 1;
}
JS
