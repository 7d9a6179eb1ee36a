// A private X server, its keyboard and mouse, and its pixels.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { Picture } from "./picture.js";
import { scratch } from "./project.js";
import { PATIENCE } from "./until.js";

/** @param {import("node:child_process").ChildProcess | undefined} child
 * @param {NodeJS.Signals} signal */
export async function end(child, signal = "SIGKILL") {
  if (child?.kill(signal)) await once(child, "exit");
}

export class Display {
  /** @param {number[]} size
   * @param {string[]} more flags for Xvfb */
  static async start([width, height], more = []) {
    const folder = scratch();
    const flags = ["-displayfd", "3", "-screen", "0", `${width}x${height}x24`, "-fbdir", folder, ...more];
    // Without -r, a key that a busy machine is slow to release would repeat.
    const server = spawn("Xvfb", [...flags, "-nolisten", "tcp", "-noreset", "-nocursor", "-r"], { stdio: ["ignore", "ignore", "ignore", "pipe"] });
    const number = await new Promise((resolve, reject) => {
      server.stdio[3].once("data", resolve);
      server.once("error", reject).once("exit", () => reject(new Error("Xvfb did not start")));
    });
    const abandon = () => server.kill();
    process.once("exit", abandon);
    server.once("exit", () => process.off("exit", abandon));
    const env = { PATH: process.env.PATH, HOME: scratch(), DISPLAY: `:${String(number).trim()}`, LANG: "C.UTF-8" };
    return Object.assign(new Display(), { folder, server, env });
  }

  /** Runs an X client to its end, and returns what it printed.
   * @param {string} command
   * @param {(string | number)[]} flags */
  async run(command, ...flags) {
    return (await promisify(execFile)(command, flags.map(String), { env: this.env, timeout: PATIENCE / 10 })).stdout;
  }

  /** @param {(string | number)[]} flags */
  xdotool(...flags) {
    return this.run("xdotool", ...flags);
  }

  /** The screen's top left corner. Xvfb keeps the screen in a file, in XWD's format.
   * @param {number[]} size */
  capture([width, height]) {
    const dump = readFileSync(join(this.folder, "Xvfb_screen0"));
    const [header, stride, colors] = [0, 48, 76].map((offset) => dump.readUInt32BE(offset));
    const data = Buffer.alloc(4 * width * height, 255);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const from = header + 12 * colors + Math.floor(pixel / width) * stride + 4 * (pixel % width);
      for (let channel = 0; channel < 3; channel++) data[4 * pixel + channel] = dump[from + 2 - channel];
    }
    return new Picture({ width, height, data });
  }

  stop() {
    return end(this.server, "SIGTERM");
  }
}
