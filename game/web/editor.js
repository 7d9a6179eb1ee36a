// A real text input laid over the game's focused field, for phone keyboards, input methods and pasting.

import { canvas, editor } from "./page.js";

let field = "";

/** @param {string} place the field's x, y, width and height in pixels and its id, or nothing to close
 * @param {string} text */
export function editText(place, text) {
  if (place === "") {
    field = "";
    canvas.focus({ preventScroll: true });
    editor.hidden = true;
    return;
  }
  const [x, y, width, height, id] = place.split(" ");
  /** @param {string} pixels */
  const css = (pixels) => `${(Number(pixels) * canvas.clientWidth) / canvas.width}px`;
  Object.assign(editor.style, { left: css(x), top: css(y), width: css(width), height: css(height) });
  if (editor.value !== text) editor.value = text;
  if (field !== id) {
    field = id;
    editor.hidden = false;
    editor.focus({ preventScroll: true });
    editor.select();
  }
}
