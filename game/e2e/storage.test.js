// Progress in the browser's storage, when that goes wrong.

import assert from "node:assert/strict";
import { test } from "node:test";
import { hasText, midGame, openTab, replay, voyage } from "./support/index.js";

const { stored, turn, moves } = midGame();
const save = stored["current.json"];

test("with storage that throws, the game warns, plays and exports", async (t) => {
  const prepare = () => {
    Object.defineProperty(globalThis, "localStorage", {
      get() {
        throw new DOMException("Access is denied for this document.", "SecurityError");
      },
    });
  };
  const game = await openTab({ prepare, size: [480, 280], reducedMotion: true }, t);
  await game.sees(/Progress is not being saved: the browser's storage is blocked/);
  await game.press("dismiss-warning", "play");
  const { play } = await game.play(voyage(1).moves[0]);
  await game.press("menu", "share");
  const exported = replay((await game.download(() => game.press("export-save"))).bytes);
  assert.deepEqual([exported.turn, exported.score], [1, play.score]);
});

test("with full storage, the game warns, keeps the last save, and saves again when there is room", async (t) => {
  const game = await openTab({ stored }, t);
  await game.page.evaluate(() => {
    let filler = "";
    for (let step = 1 << 23; step >= 1; step >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(step));
        filler += "x".repeat(step);
      } catch {
        // Half as much may fit.
      }
    }
  });
  const state = await game.playByKeys(moves[0]);
  assert.ok(state.play.turn === turn + 1 && hasText(state, /Progress is not being saved: the browser's storage is full/));
  assert.equal((await game.stored())["current.json"], save);

  await game.page.evaluate(() => localStorage.removeItem("filler"));
  assert.ok(!hasText(await game.playByKeys(moves[1]), /not being saved/));
  assert.equal((await game.restart()).play.turn, turn + 2);
});

test("a save that is empty, cut short or zero-filled is kept, and the one before it opens", async (t) => {
  const game = await openTab({ stored }, t);
  await game.playByKeys(moves[0]);
  for (const damaged of ["", save.slice(0, 200), "\0".repeat(save.length)]) {
    await game.page.evaluate((text) => localStorage.setItem("seaview/current.json", text), damaged);
    const state = await game.restart();
    assert.ok(state.play.turn === turn && hasText(state, /current\.json could not be opened/));
    assert.ok(Object.entries(await game.stored()).some(([name, text]) => name.includes("damaged") && text === damaged));
  }
});

test("a save from a newer version gets a message and is left alone", async (t) => {
  const newer = JSON.stringify({ ...JSON.parse(save), format: 99 });
  const game = await openTab({ stored: { "current.json": newer } }, t);
  await game.sees(/newer version/);
  await game.press("dismiss", "play");
  await game.play(voyage(1).moves[0]);
  assert.equal((await game.restart()).play.turn, 1);
  assert.equal((await game.stored())["current.json"], newer);
});

test("two tabs keep each other's games and medals", async (t) => {
  const [first, second] = [voyage(1), voyage(2)];
  const one = await openTab({ stored: { "current.json": first.saveAfter(first.moves.length - 2) } }, t);
  const two = await one.anotherTab();
  await two.press("menu", "games");
  await two.chooseFile(() => two.press("import"), "second.json", second.saveAfter(second.moves.length - 1));
  // Storage reaches another tab a moment later.
  const hears = (tab, pattern) => tab.page.waitForFunction((text) => Object.values(localStorage).join().includes(text), pattern, { polling: 20 });
  await hears(one, '"voyage": 1');

  assert.ok(hasText(await one.playByKeys(first.moves.at(-2)), /open in another window/));
  const kept = Object.entries(await one.stored()).filter(([name]) => name.startsWith("kept-"));
  assert.ok(kept.some(([, text]) => JSON.parse(text).voyage === 1));

  await one.playByKeys(first.moves.at(-1));
  await hears(two, "Voyage 1");
  await two.playByKeys(second.moves.at(-1));
  assert.deepEqual(Object.keys(JSON.parse((await two.stored())["medals.json"]).best), ["Voyage 1", "Voyage 2"]);
});
