// Drives the real game, in a window or in Chromium, through one API: see driver.js.
//
//   for (const [platform, open] of platforms) {
//     test(`undo, ${platform}`, async (t) => {
//       const game = await open({ seed: 7 }, t);
//       await game.key("z");
//     });
//   }
//
// With `t` the game closes when the test ends; otherwise call `close`. Closing throws if anything was
// logged as an error or asked of another host. SEAVIEW_BIN and SEAVIEW_SITE name the builds to drive.

import { openTab } from "./tab.js";
import { openWindow } from "./window.js";

export { botGame, binary, fixture, midGame, replay, root, scratch, site, voyage } from "./project.js";
export { openTab, openWindow };
export { hasText } from "./driver.js";
export { Picture } from "./picture.js";
export { until } from "./until.js";

export const platforms = /** @type {const} */ ([["window", openWindow], ["Chromium", openTab]]);
