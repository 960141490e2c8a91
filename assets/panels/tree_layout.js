// Where the written nodes of a tree go. Each connected part of the others becomes one stub.
// Subtrees are pushed together until their outlines touch, as Reingold and Tilford do, so nothing overlaps or crosses.

import { textWidth } from "../common/text.js";

/** @typedef {import("./tree_model.js").Twig} Twig */
/** @typedef {import("./tree_model.js").Writing} Writing */
/**
 * A written node, or a stub for `count` nodes of the subtrees `tops`. One with `kids` stands for a stretch of path.
 * @typedef {Writing & {tops: Twig[], count: number, kids: Item[], tier: number, row: number, x: number, y: number}} Item
 */
/**
 * `stub` words a count, and `rows` is how many rows to leave room for.
 * @typedef {{w: number, h: number, font: number, rows: number, write: (twig: Twig, form: number) => Writing, stub: (count: number) => string}} Paper
 */

/** The least room between two boxes, across and down. It holds the ring of the node in focus. */
const [GAP, DROP] = [9, 13];
/** The height of a stub's triangle. */
export const WEDGE = 9;

export class Layout {
  /** @type {Item[]} parents first */
  items = [];
  /** @type {number[]} the height at which each row's edges arrive */
  heads = [];
  #rows = 0;

  /**
   * @param {Twig} top
   * @param {Map<Twig, number>} forms of the nodes that are written
   * @param {Paper} paper
   */
  constructor(top, forms, paper) {
    this.paper = paper;
    this.root = fold(top, forms, paper);
    /** @type {number[]} */
    const bands = [];
    const list = (/** @type {Item} */ item) => {
      for (const kid of item.kids) {
        kid.row = kid.tier > item.tier ? 0 : item.row + 1;
        bands[kid.tier] = Math.max(bands[kid.tier] ?? 0, kid.row + 1);
        this.items.push(kid);
        list(kid);
      }
    };
    list(this.root);
    const starts = bands.map((rows) => (this.#rows += rows) - rows);
    for (const item of this.items) item.row += starts[item.tier];
  }

  /**
   * Place everything as tightly as it will go.
   * @param {number} [share] of the width
   * @returns {boolean} whether that fits
   */
  tighten(share = 1) {
    return this.#down(0) <= this.paper.h && this.#across(0) <= share * this.paper.w;
  }

  /**
   * Spread out. Every item gets the same room if that is enough for the largest, so a change of text moves nothing.
   * @param {() => boolean} allowed
   */
  spread(allowed) {
    const { w, h, font, rows } = this.paper;
    const most = (/** @type {number} */ high, /** @type {(pitch: number) => boolean} */ fits) => {
      let low = 0;
      if (fits(high)) return;
      for (high = Math.ceil(high); high - low > 1; ) {
        const middle = (low + high) >> 1;
        [low, high] = fits(middle) ? [middle, high] : [low, middle];
      }
      fits(low);
    };
    this.#across(0);
    most(Math.min(6.5 * font, h / (Math.max(rows, this.#rows) + 0.3)), (pitch) => this.#down(pitch) <= h && allowed());
    most(12 * font, (pitch) => this.#across(pitch) <= w && allowed());
  }

  /**
   * Give each row at least `pitch`.
   * @param {number} pitch
   * @returns {number} the height
   */
  #down(pitch) {
    const [above, below, boxes] = [pitch / 2, pitch / 2, 0].map((least) => new Array(this.#rows).fill(least));
    for (const { row, h, under, tops, count } of this.items) {
      const words = row && !count && tops[0].link?.label ? this.paper.font + 2 : 0;
      above[row] = Math.max(above[row], (h + DROP) / 2 + words);
      below[row] = Math.max(below[row], (h + DROP) / 2 + under);
      boxes[row] = Math.max(boxes[row], h / 2);
    }
    let y = 2;
    const middles = above.map((room, row) => (y += room + below[row]) - below[row]);
    for (const item of this.items) item.y = middles[item.row];
    this.heads = middles.map((middle, row) => middle - boxes[row]);
    return y + 2;
  }

  /**
   * Give each item at least `pitch`.
   * @param {number} pitch
   * @returns {number} the width
   */
  #across(pitch) {
    const blank = () => ({ low: new Array(this.#rows).fill(Infinity), high: new Array(this.#rows).fill(-Infinity) });
    /** @typedef {ReturnType<blank>} Outline */
    const join = (/** @type {Outline} */ all, /** @type {Outline} */ { low, high }, /** @type {number} */ x) => {
      for (let row = 0; row < this.#rows; row++) {
        all.low[row] = Math.min(all.low[row], low[row] + x);
        all.high[row] = Math.max(all.high[row], high[row] + x);
      }
    };
    const pack = (/** @type {Outline[]} */ outlines, /** @type {number} */ way) => {
      const all = blank();
      return outlines.map((next, i) => {
        let x = i ? -Infinity : 0;
        for (let row = 0; i && row < this.#rows; row++) x = Math.max(x, way > 0 ? all.high[row] - next.low[row] : next.high[row] - all.low[row]);
        join(all, next, way * x);
        return way * x;
      });
    };
    /** @type {(item: Item, from: number) => Outline} sets each child's x, counted from its parent */
    const outline = (item, from) => {
      const { kids, row } = item;
      const all = blank();
      if (kids.length) {
        const outlines = kids.map((kid) => outline(kid, row));
        // The mean of packing from either end keeps a small subtree midway between two large ones.
        const backwards = pack(outlines.toReversed(), -1).reverse();
        const xs = pack(outlines, 1).map((x, i) => (x + backwards[i]) / 2);
        const nested = kids.findIndex((kid) => kid.tier > item.tier);
        const middle = nested < 0 ? (xs[0] + xs[xs.length - 1]) / 2 : xs[nested];
        kids.forEach((kid, i) => join(all, outlines[i], (kid.x = xs[i] - middle)));
      }
      if (row < 0) return all;
      const half = (Math.max(item.w, item.under && item.asideWidth) + GAP) / 2;
      [all.low[row], all.high[row]] = [-Math.max(half, pitch / 2), Math.max(half + item.right, pitch / 2)];
      // An edge to a lower band needs a lane through the rows that it passes.
      for (let passed = from + 1; passed < row; passed++) all.low[passed] = all.high[passed] = 0;
      return all;
    };
    const { low, high } = outline(this.root, -1);
    const [left, right] = [Math.min(...low), Math.max(...high)];
    this.root.x = (this.paper.w - left - right) / 2;
    for (const item of [this.root, ...this.items]) for (const kid of item.kids) kid.x += item.x;
    return right - left + 6;
  }
}

/**
 * @param {Twig} top
 * @param {Map<Twig, number>} forms
 * @param {Paper} paper
 */
function fold(top, forms, { font, write, stub }) {
  /** @type {Set<Twig>} those with a written node below them */
  const holding = new Set();
  for (const twig of forms.keys()) for (let up = twig.parent; up && !holding.has(up); up = up.parent) holding.add(up);
  /** @type {(writing: Writing, tops: Twig[], count: number, kids: Item[], tier: number) => Item} */
  const item = ({ lines, w, h, aside, asideWidth, right, under }, tops, count, kids, tier) => ({ lines, w, h, aside, asideWidth, right, under, tops, count, kids, tier, row: -1, x: 0, y: 0 });
  /** @type {(twig: Twig) => Item[]} */
  const nearest = (twig) => (forms.has(twig) ? [written(twig)] : holding.has(twig) ? twig.kids.flatMap(nearest) : []);
  /** @type {(twig: Twig) => Item} */
  const written = (twig) => {
    /** @type {(Item | Twig[])[]} */
    const parts = [];
    for (const kid of twig.kids) {
      const last = parts.at(-1);
      if (forms.has(kid)) parts.push(written(kid));
      else if (holding.has(kid)) parts.push(folded([kid], nearest(kid), kid.tier));
      else if (Array.isArray(last)) last.push(kid);
      else parts.push([kid]);
    }
    const kids = parts.map((part) => (Array.isArray(part) ? folded(part, [], twig.tier) : part));
    return item(write(twig, forms.get(twig) ?? 0), [twig], 0, kids, twig.tier);
  };
  /** @type {(tops: Twig[], kids: Item[], tier: number) => Item} */
  const folded = (tops, kids, tier) => {
    const count = tops.reduce((sum, { size }) => sum + size, 0) - kids.reduce((sum, kid) => sum + kid.tops[0].size, 0);
    const line = (kids.length ? "⋮ " : "+") + stub(count);
    const size = { w: textWidth(line, font) + 4, h: font + 3 + (kids.length ? 0 : WEDGE) };
    return item({ lines: [line], ...size, aside: "", asideWidth: 0, right: 0, under: 0 }, tops, count, kids, tier);
  };
  return written(top);
}
