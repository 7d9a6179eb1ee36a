import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { midGame, openTab, openWindow, scratch, until } from "./support/index.js";

const { stored, turn, moves } = midGame();

function recordAudio() {
  const record = (globalThis.audioRecord = { contexts: [], peaks: [] });
  globalThis.AudioContext = class extends AudioContext {
    constructor() {
      super();
      record.contexts.push(this);
    }

    createBufferSource() {
      const source = super.createBufferSource();
      source.addEventListener("ended", () => record.peaks.push(Math.max(...source.buffer.getChannelData(0))));
      return source;
    }
  };
}

const heard = (game) => game.page.evaluate(() => ({ contexts: globalThis.audioRecord.contexts.length, peaks: globalThis.audioRecord.peaks }));

test("the browser opens no audio before the first gesture, and plays a sound through after it", async (t) => {
  const game = await openTab({ stored, prepare: recordAudio }, t);
  await game.move([400, 200]);
  await game.idle();
  assert.equal((await heard(game)).contexts, 0);
  await game.press("undo");
  const peak = await until(async () => (await heard(game)).peaks[0]);
  assert.ok(peak > 0.02 && peak <= 1, String(peak));
});

test("a muted game opens no audio at all", async (t) => {
  const game = await openTab({ stored, prepare: recordAudio, settings: { sound: false } }, t);
  assert.equal((await game.play(moves[0])).play.turn, turn + 1);
  assert.equal((await heard(game)).contexts, 0);
});

/** An environment in which ALSA's default device is `device`. */
function homeWith(device) {
  const HOME = scratch();
  writeFileSync(join(HOME, ".asoundrc"), `pcm.!default { ${device} }\n`);
  return { HOME };
}

test("the desktop's sound reaches ALSA", async (t) => {
  const recording = join(scratch(), "sound.raw");
  const game = await openWindow({ stored, env: homeWith(`type file; slave.pcm null; file "${recording}"; format raw`) }, t);
  await game.idle();
  assert.ok(!existsSync(recording));
  await game.press("undo");
  const bytes = await until(() => existsSync(recording) && readFileSync(recording).length > 2000 && readFileSync(recording));
  const samples = Array.from({ length: bytes.length >> 1 }, (_, index) => bytes.readInt16LE(2 * index));
  const peak = Math.max(...samples);
  const largestStep = Math.max(...samples.slice(1).map((sample, index) => Math.abs(sample - samples[index])));
  assert.ok(peak > 500 && largestStep < peak, `a tone, not noise or silence: peak ${peak}, step ${largestStep}`);
});

test("without an audio device the desktop game plays on and prints nothing", async (t) => {
  const game = await openWindow({ stored, env: homeWith("type hw; card NoSuchCard") }, t);
  await game.play(moves[0]);
  const tasks = `/proc/${game.process.pid}/task`;
  const waits = (task) => /\(sound\) S/.test(readFileSync(join(tasks, task, "stat"), "utf8"));
  await until(() => readdirSync(tasks).some(waits));
  assert.equal((await game.play(moves[1])).play.turn, turn + 2);
});
