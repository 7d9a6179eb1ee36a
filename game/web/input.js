// Browser events for the game. The numbers are those of `platform/web/exports.rs`.

import { call, sendData } from "./bridge.js";
import { offerCompanions } from "./models.js";
import { canvas, chooser, describe, editor } from "./page.js";

const Action = { down: 0, move: 1, up: 2, cancel: 3, leave: 4 };
const Data = { paste: 0, edited: 1, link: 2, file: 3, refusedFile: 4 };
const NAMED_KEYS = ["Enter", "Escape", "Tab", "Backspace", "Delete", "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageUp", "PageDown"];
/** A trackpad's pinch arrives as a wheel with Ctrl, in small steps. */
const PINCH_NOTCH = 14;

/** @param {MouseEvent} event
 * @returns {[number, number]} framebuffer pixels */
function position(event) {
  const box = canvas.getBoundingClientRect();
  return [((event.clientX - box.left) * canvas.width) / (box.width || 1), ((event.clientY - box.top) * canvas.height) / (box.height || 1)];
}

/** @param {number} action
 * @returns {(event: PointerEvent) => void} */
const pointer = (action) => (event) => {
  if (event.pointerType !== "mouse") {
    if (action !== Action.leave) call((game) => game.seaview_touch(action, event.pointerId, ...position(event)));
    return;
  }
  // A second button pressed or released during a drag arrives as a move.
  const chord = action === Action.move && event.button >= 0;
  const held = event.buttons & [1, 4, 2][event.button];
  const what = chord ? (held ? Action.down : Action.up) : action;
  call((game) => game.seaview_mouse(what, event.button, ...position(event)));
};

/** How far a wheel has turned away from the player, which each browser and system counts in its own way.
 * @param {WheelEvent & { wheelDeltaY?: number }} event */
function notches(event) {
  // Firefox reports lines only if the mode is read before the distance.
  const { deltaMode, deltaY, wheelDeltaY = 0 } = event;
  if (deltaMode === WheelEvent.DOM_DELTA_PAGE) return -deltaY;
  // Lines to a notch depend on the system's settings, but the older property always counts 120.
  if (deltaMode === WheelEvent.DOM_DELTA_LINE) return Math.round(wheelDeltaY / 120) || -deltaY / 3;
  if (event.ctrlKey && Math.abs(deltaY) < 50) return -deltaY / PINCH_NOTCH;
  // Chrome scrolls 120 pixels on Linux and 100 on Windows.
  return -deltaY / (deltaY % 120 === 0 ? 120 : 100);
}

function listenToPointers() {
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointer(Action.down)(event);
    if (editor.hidden) canvas.focus({ preventScroll: true });
  });
  canvas.addEventListener("pointermove", pointer(Action.move));
  canvas.addEventListener("pointerup", pointer(Action.up));
  canvas.addEventListener("pointercancel", pointer(Action.cancel));
  canvas.addEventListener("pointerleave", pointer(Action.leave));
  // The mouse events that follow a tap would take the focus back from the editor.
  for (const name of ["contextmenu", "mousedown", "touchend"]) {
    canvas.addEventListener(name, (event) => event.cancelable && event.preventDefault());
  }
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    call((game) => {
      game.seaview_mouse(Action.move, 0, ...position(event));
      game.seaview_wheel(notches(event));
    });
  }, { passive: false });
  // So that a phone is told to tap, not to click, before it has been touched.
  if (matchMedia("(pointer: coarse)").matches) call((game) => game.seaview_touch(Action.cancel, 0, 0, 0));
  addEventListener("blur", () => call((game) => game.seaview_mouse(Action.cancel, 0, 0, 0)));
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const named = NAMED_KEYS.indexOf(event.key);
  const command = event.ctrlKey || event.metaKey;
  // On a layout without Latin letters, shortcuts go by the key's position.
  const foreign = /^\p{L}$/u.test(event.key) && !/\p{Script=Latin}/u.test(event.key) && event.code.startsWith("Key");
  const character = foreign ? event.code.slice(3).toLowerCase() : event.key;
  const typing = event.target === editor;
  if (event.isComposing || event.altKey || (event.repeat && ["Enter", "Escape", " "].includes(event.key))) return;
  if (typing && !["Enter", "Escape", "Tab", "ArrowUp", "ArrowDown"].includes(event.key)) return;
  if (named < 0 && [...character].length !== 1) return;
  // The browser keeps its own shortcuts.
  if (command && !["z", "y"].includes(character.toLowerCase())) return;
  event.preventDefault();
  const code = named < 0 ? (character.codePointAt(0) ?? 0) : named;
  call((game) => game.seaview_key(code, Number(event.shiftKey), Number(command)));
}

/** Opens the model among these, with the others as its materials, buffers and textures; or else the first.
 * @param {FileList | null | undefined} list */
async function openFiles(list) {
  const files = [...(list ?? [])];
  const file = files.find(({ name }) => /\.(obj|glb|gltf|stl|ply)$/i.test(name)) ?? files[0];
  if (!file) return;
  /** @type {(file: File) => Promise<[string, Uint8Array]>} */
  const read = async (file) => [file.name, new Uint8Array(await file.arrayBuffer())];
  try {
    const limit = wasm_exports.seaview_file_limit();
    const others = files.filter((other) => other !== file);
    if (file.size > limit) throw new Error(`it is larger than the limit of ${limit >> 20} MiB`);
    if (others.reduce((sum, { size }) => sum + size, 0) > limit) throw new Error(`the files with it are larger than the limit of ${limit >> 20} MiB`);
    const [[name, bytes], ...companions] = await Promise.all([file, ...others].map(read));
    offerCompanions(companions);
    sendData(Data.file, name, bytes);
  } catch (error) {
    sendData(Data.refusedFile, file.name, new TextEncoder().encode(describe(error)));
  }
}

function followLink() {
  const fragment = location.hash.slice(1);
  if (fragment === "") return;
  // Reloading should carry on with the game, not open the link again.
  if (fragment !== "lab") history.replaceState(null, "", location.pathname + location.search);
  let text = fragment;
  try {
    text = decodeURIComponent(fragment);
  } catch {
    // The game says what is wrong with it as it stands.
  }
  sendData(Data.link, text);
}

export function listen() {
  listenToPointers();
  addEventListener("keydown", pressKey);
  editor.addEventListener("input", () => sendData(Data.edited, editor.value));
  addEventListener("paste", (event) => {
    if (event.target !== editor) sendData(Data.paste, event.clipboardData?.getData("text") ?? "");
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
  });
  chooser.addEventListener("change", () => openFiles(chooser.files).then(() => (chooser.value = "")));
  addEventListener("hashchange", followLink);
  followLink();
}
