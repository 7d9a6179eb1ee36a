// Redraws the pictures in docs/projection.md: `cargo xtask screenshots`.

import { join } from "node:path";
import { Picture, openWindow, root } from "./support/index.js";

const lab = await openWindow({ lab: true, size: [1280, 720], settings: { quality: "high" } });
/** A spot where the pointer lights nothing up. */
const NOWHERE = [4, 700];

/** The window, or the rectangle that `area` finds in the state. */
async function shot(area = () => [0, 0, 1280, 720]) {
  const [x, y, width, height] = area(await lab.click(NOWHERE));
  const picture = await lab.screenshot();
  const row = (index) => picture.data.subarray(4 * ((y + index) * picture.width + x)).subarray(0, 4 * width);
  return { width, height, row };
}

/** Saves shots of one size as a grid. */
function save(name, shots, columns = shots.length) {
  const [{ width, height }, rows] = [shots[0], []];
  for (let first = 0; first < shots.length; first += columns) {
    for (let y = 0; y < height; y++) rows.push(...shots.slice(first, first + columns).map(({ row }) => row(y)));
  }
  const size = { width: width * columns, height: (height * shots.length) / columns };
  new Picture({ ...size, data: Buffer.concat(rows) }).save(join(root, "docs/images", `lab-${name}.png`));
}

function inset({ scenes }) {
  const [x, y, width, height] = scenes.at(-1);
  return [x - 16, y - 30, width + 28, height + 46];
}

await lab.press("left");
save("volume", [await shot()]);

await lab.press("reset", "page-pipeline", "off-centre");
const stages = [];
const { rect: [x, y, width, height] } = await lab.widget("stage");
for (const stage of [2, 3, 4, 5]) {
  await lab.click([x + 12 + ((width - 24) * stage) / 5, y + height / 2]);
  stages.push(await shot(() => [0, 66, 608, 616]));
}
save("pipeline", stages, 2);

await lab.press("reset", "page-aspect", "shape-0");
const stretched = await shot(inset);
await lab.press("correction");
save("aspect", [stretched, await shot(inset)]);

await lab.press("reset", "page-perspective", "rails");
const parallel = await shot(inset);
const opened = [];
for (const percent of ["50", "100"]) {
  await lab.press("blend-number");
  await lab.type(percent);
  opened.push(await shot(inset));
}
save("rails", [parallel, ...opened]);

await lab.close();
