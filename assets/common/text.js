// Typeset text. Private-use characters open a subscript, a superscript or bold, and close it again.

import { html, svg } from "./dom.js";

const SUB = "\ue000";
const SUP = "\ue001";
const BOLD = "\ue002";
const END = "\ue003";
const SMALLEST = 12;
export const FONT = '"Segoe UI", "Helvetica Neue", "Liberation Sans", Arial, sans-serif';

/** @param {string} text */
export function bold(text) {
  return BOLD + text + END;
}

/** @param {string} text */
export function plain(text) {
  return text.replace(/[\ue000-\ue003]/g, "");
}

/**
 * @param {string} text
 * @returns {{text: string, shift: number, bold: boolean}[]} shift is 1 in a subscript and -1 in a superscript
 */
function runs(text) {
  /** @type {string[]} */
  const open = [];
  const found = [];
  for (const part of text.split(/([\ue000-\ue003])/)) {
    if (part === END) open.pop();
    else if (part === SUB || part === SUP || part === BOLD) open.push(part);
    else if (part) found.push({ text: part, shift: +open.includes(SUB) - +open.includes(SUP), bold: open.includes(BOLD) });
  }
  return found;
}

/**
 * @param {string} text
 * @returns {(Node | string)[]}
 */
export function typeset(text) {
  return runs(text).map((run) => {
    const inner = run.shift ? html(run.shift > 0 ? "sub" : "sup", {}, run.text) : run.text;
    return run.bold ? html("strong", {}, inner) : inner;
  });
}

/**
 * @param {number} size
 * @param {number} shift
 */
function runSize(size, shift) {
  return shift ? Math.max(SMALLEST, size * 0.75) : size;
}

/**
 * One line of SVG text, centred on a point.
 * @param {string} text
 * @param {XY} at
 * @param {number} size
 * @param {string} colour
 * @param {boolean} halo whether to clear the lines behind it
 */
export function svgText(text, [x, y], size, colour, halo) {
  let before = 0;
  const spans = runs(text).map((run) => {
    const dy = (run.shift - before) * size * 0.3 || undefined;
    before = run.shift;
    return svg("tspan", { dy, "font-size": runSize(size, run.shift), "font-weight": run.bold ? 700 : undefined }, run.text);
  });
  const attributes = { x, y: y + size * 0.35, "font-size": size, fill: colour, class: halo ? "gd-halo" : undefined };
  return svg("text", attributes, ...spans);
}

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();

/**
 * @param {string} text
 * @param {number} size
 */
export function textWidth(text, size) {
  const key = size + " " + text;
  let width = widths.get(key);
  if (width === undefined) {
    width = 0;
    for (const run of runs(text)) {
      ruler.font = `${run.bold ? 700 : 400} ${runSize(size, run.shift)}px ${FONT}`;
      width += ruler.measureText(run.text).width;
    }
    widths.set(key, width);
  }
  return width;
}
