import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PNG } from "pngjs";

/** RGBA pixels, top row first. */
export class Picture {
  /** @param {{ width: number, height: number, data: Buffer }} image */
  constructor({ width, height, data }) {
    Object.assign(this, { width, height, data });
  }

  /** @param {Buffer} bytes */
  static fromPng(bytes) {
    return new Picture(PNG.sync.read(bytes));
  }

  /** @param {string} path */
  save(path) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, PNG.sync.write(this, { colorType: 2 }));
  }

  /** Red, green and blue, from 0 to 255.
   * @param {number} x
   * @param {number} y */
  at(x, y) {
    const start = 4 * (Math.floor(y) * this.width + Math.floor(x));
    return [this.data[start], this.data[start + 1], this.data[start + 2]];
  }

  /** The box around the pixels that pass `test`, and how many they are, or null if none do.
   * @param {(color: number[], x: number, y: number) => boolean} test
   * @param {number[]} area x, y, width and height to search */
  bounds(test, [fromX, fromY, width, height] = [0, 0, this.width, this.height]) {
    let [left, top, right, bottom, count] = [Infinity, Infinity, 0, 0, 0];
    for (let y = Math.max(0, Math.ceil(fromY)); y + 1 <= Math.min(this.height, fromY + height); y++) {
      for (let x = Math.max(0, Math.ceil(fromX)); x + 1 <= Math.min(this.width, fromX + width); x++) {
        if (!test(this.at(x, y), x, y)) continue;
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
        count++;
      }
    }
    return count ? { left, top, right, bottom, width: right - left, height: bottom - top, count } : null;
  }

  /** The mean difference of a colour channel from that of `other`, from 0 to 255.
   * @param {Picture} other */
  difference(other) {
    if (other.width !== this.width || other.height !== this.height) throw new Error("the pictures differ in size");
    const sum = this.data.reduce((total, value, index) => total + Math.abs(value - other.data[index]), 0);
    return sum / (3 * this.width * this.height);
  }
}
