// What is drawn, and how much of it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { botGame, midGame, openTab, openWindow, platforms, voyage } from "./support/index.js";

const SHAPES = [[1600, 500], [800, 800], [400, 900]];
const bot = botGame(7);

/** Where the camera's matrix puts a point of the world. */
function project({ size, play }, [x, y, z]) {
  const row = (index) => [x, y, z, 1].reduce((sum, value, column) => sum + value * play.view_projection[4 * column + index], 0);
  return [((1 + row(0)) * size[0]) / 2, ((1 - row(1)) * size[1]) / 2];
}

/** The width and height of the frame that marks a pointed-at cell. Its tips are thinner than a pixel, so
 * the height comes from how the frame's pixels spread. */
async function measureCell(game, cell) {
  await game.move([0, 0]);
  const plain = await game.screenshot();
  await game.move(cell.pixel);
  const marked = await game.screenshot();
  const points = [];
  const changed = (color, x, y) => color.some((value, channel) => Math.abs(value - plain.at(x, y)[channel]) > 12) && points.push([x, y]);
  // The score's label floats above this area.
  const box = marked.bounds(changed, [cell.pixel[0] - 60, cell.pixel[1] - 28, 120, 56]);
  const spread = (axis) => {
    const mean = points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    return Math.hypot(...points.map((point) => point[axis] - mean));
  };
  const height = (box.width * spread(1)) / spread(0);
  assert.ok(box.width > 20 && box.height < 54 && Math.abs(height - box.height) < 2, `not a cell's frame: ${JSON.stringify(box)}`);
  return { width: box.width, height, plain };
}

for (const [platform, open] of platforms) {
  test(`a cell keeps its shape, and the island stays in view, in any window (${platform})`, async (t) => {
    const sandbox = { ...JSON.parse(bot.saveAfter(0)), mode: "sandbox", deck: [], turns: 0 };
    const game = await open({ screen: [1600, 900], stored: { "current.json": JSON.stringify(sandbox) } }, t);
    // The tool that raises land marks a cell with a bare frame.
    await game.key("u");
    const measured = [];
    for (const size of SHAPES) {
      await game.resize(size);
      const state = await game.settled();
      const land = state.play.cells.filter((cell) => cell.ground > 0);
      const summit = land.reduce((best, cell) => (cell.ground >= best.ground ? cell : best));
      const { width, height, plain } = await measureCell(game, summit);
      measured.push({ width, height });
      for (const { x, z, top } of land) {
        for (const corner of [[x, top, z], [x + 1, top, z], [x, top, z + 1], [x + 1, 0, z + 1]]) {
          const [across, down] = project(state, corner);
          assert.ok(across > 0 && across < size[0] && down > 0 && down < size[1], `cell ${x}, ${z} is outside ${size}`);
          const covers = ({ visible: [left, upper, wide, high] }) => across > left && across < left + wide && down > upper && down < upper + high;
          assert.equal(state.widgets.find(covers), undefined);
        }
        const [red, , blue] = plain.at(...project(state, [x + 0.5, top, z + 0.5]));
        assert.ok(blue < red + 40, `cell ${x}, ${z} is drawn as sea at ${size}`);
      }
    }
    t.diagnostic(measured.map(({ width, height }) => `${width} × ${height.toFixed(2)}`).join(", "));
    const isometric = { width: Math.sqrt(3), height: 1 };
    for (const cell of measured) {
      // Scaling a smaller cell up would magnify its own rounding past a pixel.
      for (const other of [...measured.filter(({ width }) => width > cell.width), isometric]) {
        assert.ok(Math.abs(cell.height - (cell.width * other.height) / other.width) <= 1, JSON.stringify([cell, other]));
      }
    }
  });

  test(`a full town takes at most 25 draw calls (${platform})`, async (t) => {
    const game = await open({ size: [480, 280], stored: { "current.json": bot.saveAfter(29) }, settings: { quality: "high" } }, t);
    await game.idle();
    const [slot, x, z] = bot.moves[29].split(" ").slice(1).map(Number);
    await game.press(`card-${slot}`);
    const calls = [];
    const steps = [async () => game.move(await game.pixelOf(x, z)), () => game.key("s"), () => game.key("e"), () => game.playByKeys(bot.moves[29])];
    for (const step of steps) {
      await step();
      await game.nextFrame?.();
      calls.push((await game.state()).draw_calls);
    }
    t.diagnostic(`draw calls: ${calls.join(", ")}`);
    assert.ok(calls.every((count) => count > 3 && count <= 25), String(calls));
  });

  test(`no frame is drawn after ten seconds without input (${platform})`, async (t) => {
    const game = await open({ size: [280, 160], stored: midGame().stored, settings: { reduced_motion: false } }, t);
    await game.idle();
    const moved = await game.move([1, 1]);
    await sleep(10_000);
    const { frames } = await game.state();
    assert.ok(frames > moved.frames + 1, "the sea moves at first");
    await game.until((state) => state.resting);
    await sleep(1500);
    // One frame may have been under way, and one more finds that all is still.
    const last = await game.state();
    assert.ok(last.frames <= frames + 2, `${last.frames - frames} more frames`);
    await game.move([2, 2]);
    await game.until((state) => state.frames > last.frames);
  });
}

for (const quality of ["low", "high"]) {
  test(`the browser's picture matches the desktop's at ${quality} quality`, async (t) => {
    const { moves, saveAfter } = voyage(12);
    const options = { size: [800, 450], stored: { "current.json": saveAfter(moves.length - 1) }, settings: { quality } };
    const games = await Promise.all([openWindow(options, t), openTab(options, t)]);
    const photograph = async (game) => {
      const day = await game.screenshot();
      await game.playByKeys(moves.at(-1));
      return [day, await game.screenshot()];
    };
    const [desktop, web] = await Promise.all(games.map(photograph));
    const differences = [0, 1].map((time) => desktop[time].difference(web[time]));
    t.diagnostic(`mean differences by day and at dusk: ${differences.map((value) => value.toFixed(2)).join(", ")}`);
    assert.ok(Math.max(...differences) < 1.5, String(differences));
    assert.ok(desktop[0].difference(desktop[1]) > 20, "dusk differs from day");
  });
}
