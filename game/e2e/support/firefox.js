// The site in Firefox, in a real window with input from the X server. A script added to the page posts the
// probe and any error back to the test's server.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { Display } from "./display.js";
import { initialFiles } from "./driver.js";
import { scratch } from "./project.js";
import { serve } from "./server.js";
import { GameWindow } from "./window.js";

const PREFERENCES = {
  // With no names resolved, Firefox's own services reach nobody.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "dom.ipc.processPrelaunch.enabled": false,
  "termsofuse.bypassNotification": true,
  "webgl.force-enabled": true,
};

async function report(files) {
  for (const [name, text] of Object.entries(files)) {
    if (!localStorage.getItem(`seaview/${name}`)) localStorage.setItem(`seaview/${name}`, text);
  }
  const errors = [];
  addEventListener("error", (event) => errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
  console.error = (...parts) => errors.push(parts.join(" "));
  for (;;) {
    const state = globalThis.seaviewProbe?.();
    const code = state && document.querySelector("canvas").getContext("webgl2").getError();
    if (code) errors.push(`WebGL error ${code}`);
    const message = document.querySelector("#message")?.textContent;
    if (message && !message.startsWith("Loading")) errors.push(message);
    const body = JSON.stringify({ state: state && { ...state, loadedAt: performance.timeOrigin }, errors: errors.splice(0) });
    await fetch("report", { method: "POST", body }).catch(() => {});
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

/** @param {import("./driver.js").Options} options
 * @param {import("node:test").TestContext} [test] */
export async function openFirefox(options = {}, test = undefined) {
  const game = new Firefox(options, test);
  const { files, url } = (game.server = await serve());
  const script = `<script>(${report})(${JSON.stringify(initialFiles(options))})</script>`;
  files.set("index.html", files.get("index.html").toString().replace("</head>", () => `${script}</head>`));
  files.set("report", async (request, response) => {
    const { state, errors } = await json(request).catch(() => ({ errors: [] }));
    game.latest = state;
    game.errors.push(...errors);
    response.end();
  });

  const profile = scratch();
  writeFileSync(join(profile, "user.js"), Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`).join(""));
  const display = (game.display = await Display.start(game.size));
  const flags = ["--no-remote", "--profile", profile, "--kiosk", url + (options.seed === undefined ? "" : `#seed=${options.seed}`)];
  game.process = spawn("firefox-esr", flags, { env: display.env, stdio: "ignore", detached: true });
  await once(game.process, "spawn");
  await game.state();
  // There is no window manager to do this.
  await display.xdotool("search", "--sync", "--onlyvisible", "--name", "Seaview", "windowmove", 0, 0, "windowsize", ...game.size, "windowfocus");
  await game.until((state) => String(state.size) === String(game.size));
  return game;
}

class Firefox extends GameWindow {
  probe() {
    if (this.errors.length) throw new Error(this.errors[0]);
    return this.latest;
  }

  async restart() {
    const { loadedAt } = await this.state();
    await this.display.xdotool("key", "F5");
    return this.until((state) => state.loadedAt !== loadedAt);
  }

  async dispose() {
    if (this.process?.pid && this.process.exitCode === null) process.kill(-this.process.pid, "SIGKILL");
    await super.dispose();
    this.server?.stop();
  }
}
