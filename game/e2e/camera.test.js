// projmath's camera in real windows: the lab's blend, and the example.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Display, end } from "./support/display.js";
import { openWindow, root, until } from "./support/index.js";

test("the lab's blend opens the box into a frustum and back, and the target keeps its size", async (t) => {
  const lab = await openWindow({ lab: true, size: [1280, 720] }, t);
  await lab.press("page-perspective");
  const { rect: [x, y, width, height] } = await lab.widget("blend");
  /** The inset's pixels, and the torus's width in it, with the slider at `part` of its length.
   * @param {number} part */
  const slide = async (part) => {
    const { scenes } = await lab.click([x + 2 + (width - 4) * part, y + height / 2]);
    const picture = await lab.screenshot();
    return picture.bounds(([red, , blue]) => red > blue, scenes.at(-1));
  };
  const [flat, half, deep, back] = [await slide(0), await slide(0.5), await slide(1), await slide(0)];
  // The torus is level with the target. Only the near side of its tube grows, which widens it by 1.4%.
  for (const { width } of [half, deep]) assert.ok(width >= flat.width && width < flat.width * 1.03, `${width} from ${flat.width}`);
  assert.ok(flat.count < half.count && half.count < deep.count, `${[flat.count, half.count, deep.count]}`);
  assert.deepEqual(back, flat);
});

test("the example picks the triangle under the pointer through orbit, zoom and perspective", async (t) => {
  const [viewer, size, pointer] = [join(root, "target/debug/viewer"), [800, 600], [560, 300]];
  if (!existsSync(viewer)) execFileSync("cargo", ["build", "--package", "viewer"], { cwd: root });
  const display = await Display.start(size);
  const program = spawn(viewer, { env: display.env, stdio: "inherit" });
  t.after(() => end(program).then(() => display.stop()));

  const torus = (picture = display.capture(size)) => picture.bounds(([, green]) => green > 45);
  /** Waits for a new view that has come to rest, with the pointer on a lit triangle.
   * @param {object | null} before the torus's bounds */
  const settles = async (before) => {
    let last;
    return until(async () => {
      await display.xdotool("mousemove", pointer[0] + 1, pointer[1], "mousemove", ...pointer);
      const picture = display.capture(size);
      const [[red, , blue], now, previous] = [picture.at(pointer[0], pointer[1]), torus(picture), last];
      last = now;
      return red > blue && now.count === previous?.count && now.count !== before?.count && now;
    }, () => "a picked triangle in a new view");
  };
  const fitted = await settles(null);
  await display.xdotool("mousedown", 1, "mousemove_relative", 0, 50, "mouseup", 1);
  const orbited = await settles(fitted);
  assert.ok(orbited.height > fitted.height * 1.15, "dragging down shows the top");
  await display.xdotool("click", 5);
  const zoomed = await settles(orbited);
  assert.ok(Math.abs(zoomed.width * 1.1 - orbited.width) < 3, `${zoomed.width} from ${orbited.width}`);
  await display.xdotool("key", "space");
  assert.ok((await settles(zoomed)).bottom > zoomed.bottom, "the near side grows");
});
