// The mouse, the wheel and the keyboard.

import assert from "node:assert/strict";
import { test } from "node:test";
import { midGame, openTab, openWindow, platforms } from "./support/index.js";

const { stored, turn, moves } = midGame();
const NOTCH = 1.15;
const SEA = [400, 60];

const near = (actual, expected) => assert.ok(Math.abs(actual / expected - 1) < 1e-3, `${actual} is not ${expected}`);

for (const [platform, open] of platforms) {
  test(`a drag released outside the window sticks to nothing and places nothing (${platform})`, async (t) => {
    const game = await open({ stored }, t);
    const [slot, x, z] = moves[0].split(" ").slice(1).map(Number);
    const before = (await game.press(`card-${slot}`)).play;
    const from = await game.pixelOf(x, z);
    const released = (await game.drag(from, [from[0], 450])).play;
    assert.notDeepEqual(released.view_projection, before.view_projection);
    await game.move([from[0], 300]);
    const { play } = await game.move(from);
    assert.deepEqual([play.view_projection, play.turn], [released.view_projection, turn]);
  });

  test(`a notch zooms by the same step, and zoom has limits (${platform})`, async (t) => {
    const game = await open({ stored }, t);
    await game.move(SEA);
    near((await game.wheel(2)).play.zoom, NOTCH ** 2);
    near((await game.wheel(-3)).play.zoom, 1 / NOTCH);
    for (const direction of [1, -1]) {
      const limit = (await game.wheel((game.page ? 32 : 500) * direction)).play.zoom;
      assert.ok(limit > 0.5 && limit < 10 && Math.sign(limit - 1) === direction, String(limit));
      near((await game.wheel(direction)).play.zoom, limit);
    }
  });

  test(`a right click turns the piece (${platform})`, async (t) => {
    const game = await open({ stored }, t);
    await game.page?.evaluate(() => addEventListener("contextmenu", (event) => (globalThis.menuShown = !event.defaultPrevented)));
    const { play } = await game.click(SEA, "right");
    assert.deepEqual([play.piece_turn, play.turn], [1, turn]);
    if (game.page) assert.equal(await game.page.evaluate(() => globalThis.menuShown), false);
  });

  test(`play goes on after the window has shrunk to nothing (${platform})`, async (t) => {
    const game = await open({ stored, settings: { quality: "high" } }, t);
    const { size } = await game.state();
    await game.move([0, 0]);
    await game.resize([1, 1]);
    await game.wheel(-1);
    await game.key("e", "q");
    if (game.page) {
      await game.input(1, () => game.page.evaluate(() => (document.querySelector("canvas").style.display = "none")));
      await game.nextFrame();
      await game.page.evaluate(() => (document.querySelector("canvas").style.display = ""));
    }
    await game.resize(size);
    assert.equal((await game.play(moves[0])).play.turn, turn + 1);
  });
}

test("a wheel that counts in lines zooms like one that counts in pixels", async (t) => {
  const game = await openTab({ stored }, t);
  // Chromium never counts in lines itself; Firefox's real wheel is tested with Firefox.
  const spin = ([clientX, clientY]) => {
    document.querySelector("canvas").dispatchEvent(new WheelEvent("wheel", { clientX, clientY, deltaY: -3, deltaMode: WheelEvent.DOM_DELTA_LINE }));
  };
  near((await game.input(2, () => game.page.evaluate(spin, SEA))).play.zoom, NOTCH);
  near((await game.input(2, () => game.page.mouse.wheel(0, -120))).play.zoom, NOTCH ** 2);
});

test("the key marked Z undoes on AZERTY and QWERTZ (window)", async (t) => {
  const game = await openWindow({ stored }, t);
  // X's codes for the keys that QWERTY marks so.
  const [w, y, z, two] = [25, 29, 52, 11];
  const press = async (code) => (await game.xdotool(1, "key", code)).play;
  assert.equal((await press(z)).turn, turn - 1);
  await game.display.run("setxkbmap", "fr");
  assert.equal((await press(z)).turn, turn - 1);
  assert.equal((await press(w)).turn, turn - 2);
  assert.equal((await press(two)).tool, "Slot(1)");
  await game.display.run("setxkbmap", "de");
  assert.equal((await press(y)).turn, turn - 3);
  assert.equal((await press(z)).turn, turn - 2);
  assert.equal((await game.key("Control+z")).play.turn, turn - 3);
});

test("the key marked Z undoes on AZERTY, QWERTZ and Russian keyboards, and with Cmd (Chromium)", async (t) => {
  const game = await openTab({ stored }, t);
  const press = async (key, code) => (await game.input(1, () => game.devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key, code }))).play;
  assert.equal((await press("w", "KeyZ")).turn, turn);
  assert.equal((await press("z", "KeyW")).turn, turn - 1);
  assert.equal((await press("z", "KeyY")).turn, turn - 2);
  assert.equal((await press("y", "KeyZ")).turn, turn - 1);
  assert.equal((await press("я", "KeyZ")).turn, turn - 2);
  assert.equal((await game.key("Meta+z")).play.turn, turn - 3);
  assert.equal((await game.key("Meta+Shift+z")).play.turn, turn - 2);
});

test("corner cells pick correctly and text is crisp as the pixel ratio changes", async (t) => {
  const size = [600, 340];
  const game = await openTab({ stored, size, ratio: 1.25 }, t);
  for (const [index, ratio] of [1.25, 1, 2, 3].entries()) {
    await game.resize(size, ratio);
    const cells = (await game.settled()).play.cells.filter((cell) => cell.pixel);
    for (const axis of [0, 1]) {
      const sorted = cells.toSorted((a, b) => a.pixel[axis] - b.pixel[axis]);
      for (const { x, z, pixel } of [sorted[0], sorted.at(-1)]) assert.deepEqual((await game.move(pixel)).play.aim, [x, z]);
    }

    const picture = await game.screenshot();
    assert.deepEqual([picture.width, picture.height], size.map((length) => length * ratio));
    // A stretched picture goes from paper to ink over several pixels, and a crisp one in a single step.
    const header = [16, 12, 190, 44].map((length) => length * ratio);
    const edges = picture.bounds(([red], x, y) => Math.abs(red - picture.at(x + 1, y)[0]) > 170, header);
    assert.ok(edges?.count > 10 * ratio, `${edges?.count} sharp edges at ${ratio}`);
    assert.equal((await game.play(moves[index])).play.turn, turn + index + 1);
  }
});
