// Draws marks as SVG. Diagrams are drawn wholly here; over a plot or a network this is the top layer.

import { svg } from "../common/dom.js";
import { arrowhead, glyph, polyline } from "../common/shapes.js";
import { svgText } from "../common/text.js";
import { placeIn, placesOf } from "./framing.js";
import { labels } from "./labels.js";
import { Layer } from "./layer.js";
import { around, asBox, asBoxes, asGlyph, extent, inside } from "./layout.js";

/** @typedef {import("./layout.js").Placed} Placed */

/**
 * @typedef {object} Camera
 * @property {(at: number[]) => XY} project from a mark's coordinates to pixels
 * @property {Rect} bounds the whole panel
 * @property {Rect} clip where marks may be
 * @property {number} font
 * @property {number} radius of a node that is not a box
 * @property {(node: Mark) => number} [size] a node's own radius
 * @property {(edge: Mark) => boolean} [beneath] if a canvas beneath draws the nodes: whether it has this edge too, when straight
 * @property {boolean} [tangled] whether the edges are so many that plain ones and plain names should step back
 * @property {Rect[]} [taken] where no label may be
 * @property {boolean} [passing] whether the view is on its way
 */

/** More things than this are a crowd. */
const FEW = 6;

/**
 * Whether a mark is the thing pointed at, one of its contents, or one of its holders.
 * @param {Mark} mark
 * @param {string[]} refs
 */
export function isTwin(mark, refs) {
  return !!mark.refs && refs.length > 0 && (refs.includes(mark.refs[0]) || mark.refs.includes(refs[0]));
}

/** @param {{a?: string, b?: string}} edge */
export function edgeKey({ a = "", b = "" }) {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

/**
 * Drop each node and edge that a later one replaces.
 * @param {Mark[]} marks
 */
export function topmost(marks) {
  const key = (/** @type {Mark} */ m) => (m.kind === "node" ? `n${m.id}` : m.kind === "edge" ? `e${edgeKey(m)}` : m);
  const last = new Map(marks.map((mark) => [key(mark), mark]));
  return last.size === marks.length ? marks : marks.filter((mark) => last.get(key(mark)) === mark);
}

export class Scene {
  #ground = new Layer(svg("svg", { class: "gd-layer" }));
  #figures = new Layer(svg("g"));
  #twins = new Layer(svg("g", { class: "gd-twins" }));
  #ring = svg("rect", { class: "gd-ring gd-travels" });
  /** @type {Placed[]} */
  #nodes = [];
  /** @type {{mark: Mark, path: string, rect?: Rect, points?: XY[]}[]} */
  #outlines = [];

  /**
   * @param {HTMLElement} parent
   * @param {import("../common/theme.js").Theme} theme
   */
  constructor(parent, theme) {
    this.theme = theme;
    parent.append(this.#ground.element, svg("svg", { class: "gd-layer" }, this.#twins.element, this.#ring, this.#figures.element));
  }

  /**
   * @param {Mark[]} marks
   * @param {Camera} camera
   * @param {Set<string>} about
   * @param {(ref: string) => boolean} named
   */
  draw(marks, camera, about, named) {
    const { project, bounds, clip, font, radius, size, taken = [] } = camera;
    const of = (/** @type {string} */ kind) => marks.filter((mark) => mark.kind === kind);
    const points = of("node").map((mark) => ({ mark, at: project(mark.at ?? []) }));
    const fitted = (/** @type {{mark: Mark}} */ { mark }) => !camera.beneath && !!mark.text && !mark.lines;
    const all = [
      ...points.filter((p) => !fitted(p)).map(({ mark, at }) => mark.lines
        ? asBox(mark, at, mark.lines, font)
        : asGlyph(mark, at, size?.(mark) ?? radius * (mark.small ? 0.6 : 1), this.theme.paint(mark.role).shape, font)),
      ...asBoxes(points.filter(fitted), font, bounds.h),
    ];
    const places = placesOf(about);
    const told = (/** @type {Mark} */ mark) => placeIn(mark, places) >= 0;
    const covered = (/** @type {Placed} */ { at, w, h }) => taken.some((r) => inside({ x: r.x - w / 2, y: r.y - h / 2, w: r.w + w, h: r.h + h }, at));
    this.#nodes = all.filter((node) => inside(clip, node.at)).sort((a, b) => +!!a.mark.focus - +!!b.mark.focus);
    for (const node of this.#nodes) if (node.lines.length && !node.boxed && covered(node)) node.lines = [];
    const spoken = this.#nodes.filter(({ mark }) => told(mark)).sort((a, b) => placeIn(a.mark, places) - placeIn(b.mark, places));
    spoken.forEach((node, i) => Object.assign(node, { told: i, named: spoken.length <= 2 * FEW || named(node.mark.refs?.[0] ?? "") }));
    // A wide box at the edge moves in, so as not to be cut off.
    for (const { at, w, boxed } of this.#nodes) if (boxed && w < bounds.w) at[0] = Math.max(w / 2 + 2, Math.min(bounds.w - w / 2 - 2, at[0]));

    const byId = new Map(all.map((node) => [node.mark.id, node]));
    const links = of("edge").flatMap((mark) => {
      const [a, b] = [byId.get(mark.a), byId.get(mark.b)];
      return a && b ? [{ mark, a, b, along: curve(a.at, b.at, mark.bend ?? 0) }] : [];
    });
    this.#outlines = [];
    const [right, bottom] = [bounds.w - clip.x - clip.w, bounds.h - clip.y - clip.h];
    this.#ground.element.style.clipPath = `inset(${clip.y}px ${right}px ${bottom}px ${clip.x}px)`;
    // A line in a crowd of lines stands out by being drawn last, and thick.
    const lines = of("line").sort((a, b) => +told(a) - +told(b));
    const few = lines.filter(told).length <= FEW;
    this.#ground.show([
      ...of("area").map((mark) => this.#area(mark, project, told(mark))),
      ...lines.flatMap((mark) => this.#stroke(mark, (mark.points ?? []).map(project), told(mark) ? (few ? 3.5 : 1.8) : mark.sheer ? 1 : undefined)),
      ...links
        .filter(({ mark }) => !camera.beneath?.(mark) || mark.bend || mark.arrow)
        .flatMap((link) => this.#edge(link, camera)),
    ]);
    this.#figures.show([
      ...this.#nodes.map((node) => this.#node(node, camera)),
      ...labels({ nodes: this.#nodes, links, texts: of("text"), areas: this.#outlines }, camera, this.theme),
    ]);
    this.#moveRing();
  }

  /**
   * @param {Mark} mark
   * @param {Camera["project"]} project
   * @param {boolean} told whether the step is about it
   * @returns {Figure}
   */
  #area(mark, project, told) {
    const points = (mark.points ?? []).map(project);
    const path = polyline(points) + "Z";
    this.#outlines.push({ mark, path, rect: extent(points) });
    const paint = this.theme.paint(mark.role);
    const opacity = Math.min(0.25, Math.max(0.05, paint.tint * 0.6)) / (mark.sheer ? 2 : 1);
    return ["path", { d: path, fill: paint.wash, "fill-opacity": opacity, ...outline(paint, 1.2), ...(told && { "stroke-width": 2.2 }) }];
  }

  /**
   * @param {import("./labels.js").Link} link
   * @param {Camera} camera
   */
  #edge({ mark, a, b, along }, { beneath, radius, tangled }) {
    const points = mark.bend || mark.arrow || beneath ? trimmed(along, a, b, mark.bend ? 12 : 1) : [a.at, b.at];
    return this.#stroke(mark, points, beneath && edgeWidth(this.theme.paint(mark.role), radius, tangled));
  }

  /**
   * @param {Mark} mark
   * @param {XY[]} points
   * @param {number} [width] if not the role's
   * @returns {Figure[]}
   */
  #stroke(mark, points, width) {
    if (points.length < 2) return [];
    const paint = this.theme.paint(mark.role);
    const path = polyline(points);
    if (mark.refs) this.#outlines.push({ mark, path, points });
    /** @type {Figure} */
    const line = ["path", { d: path, fill: "none", ...outline(paint, 3), ...(width && { "stroke-width": width }), opacity: mark.sheer && width === 1 ? 0.5 : undefined }];
    const [before, tip] = points.slice(-2);
    return mark.arrow ? [line, ["path", { d: arrowhead(before, tip), fill: paint.stroke }]] : [line];
  }

  /**
   * @param {Placed} node
   * @param {Camera} camera
   * @returns {Figure}
   */
  #node({ mark, at, w, h, r, lines, boxed, told, named }, { font, beneath }) {
    const paint = this.theme.paint(mark.role);
    const style = beneath ? { fill: "none" } : { fill: paint.fill, ...outline(paint, boxed ? 2.5 : r / 3) };
    /** @type {Figure} */
    const body = boxed
      ? ["rect", { x: at[0] - w / 2, y: at[1] - h / 2, width: w, height: h, rx: 5, ...style }]
      : ["path", { d: glyph(paint.shape, at, r), ...style }];
    const middle = (lines.length - 1) / 2;
    const text = lines.map((line, i) => svgText(line, [at[0], at[1] + (i - middle) * (font + 1)], font, paint.text, false));
    /** @type {Figure[]} only the last node in focus has the ring that travels */
    const ringed = mark.focus && mark !== this.#nodes.at(-1)?.mark ? [["rect", { class: "gd-ring", ...ring(at, w, h, boxed) }]] : [];
    if (told !== undefined && !mark.focus) {
      const [width, height] = [w, h].map((side) => side + (named ? 6 : 3.5));
      ringed.push(["rect", { class: named ? "gd-aura" : "gd-aura gd-counted", x: at[0] - width / 2, y: at[1] - height / 2, width, height, rx: boxed || paint.shape === "square" ? 6 : width / 2 }]);
    }
    return ["g", { "data-ref": mark.refs?.[0], "data-role": mark.role ?? "plain", "data-about": told === undefined ? undefined : "" }, ...ringed, body, ...text];
  }

  #moveRing() {
    const node = this.#nodes.at(-1);
    const attributes = node?.mark.focus ? ring(node.at, node.w, node.h, node.boxed) : { style: "display: none" };
    for (const [name, value] of Object.entries(attributes)) this.#ring.setAttribute(name, String(value));
  }

  /** @param {string[]} refs */
  highlight(refs) {
    /** @type {Figure[]} */
    const outlines = this.#outlines.filter(({ mark }) => isTwin(mark, refs)).map(({ path }) => ["path", { d: path, fill: "none" }]);
    /** @type {Figure[]} */
    const rings = this.#nodes.filter(({ mark }) => isTwin(mark, refs)).map((n) => ["rect", ring(n.at, n.w + 3, n.h + 3, n.boxed)]);
    this.#twins.show([...outlines, ...rings]);
  }

  /**
   * The mark under the pointer.
   * @param {XY} point
   * @param {number} [slack] by how many pixels it may miss
   */
  hit(point, slack = 4) {
    const distance = (/** @type {Placed} */ { at }) => Math.hypot(at[0] - point[0], at[1] - point[1]);
    const near = this.#nodes.filter((node) => inside(around(node.at, node.w + 2 * slack, node.h + 2 * slack), point)).reverse();
    const node = near.sort((a, b) => distance(a) - distance(b))[0];
    const lines = this.#outlines.flatMap(({ mark, points }) => (points ? [{ mark, off: offLine(point, points) }] : []));
    const line = lines.filter(({ off }) => off <= slack).sort((a, b) => a.off - b.off)[0];
    return (node ?? line ?? this.#outlines.findLast(({ mark, rect }) => mark.refs && rect && inside(rect, point)))?.mark;
  }
}

/**
 * How far a point is from a polyline.
 * @param {XY} point
 * @param {XY[]} line
 */
function offLine([x, y], line) {
  return Math.min(...line.slice(1).map(([toX, toY], i) => {
    const [dx, dy, px, py] = [toX - line[i][0], toY - line[i][1], x - line[i][0], y - line[i][1]];
    const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(px - t * dx, py - t * dy);
  }));
}

/**
 * A network's edges are thinner where its vertices are small.
 * @param {Paint} paint
 * @param {number} radius
 */
export function edgeWidth({ width }, radius, tangled = false) {
  return width > 2 ? width + Math.min(1, radius / 6 - 1) : width * (tangled && width < 2 ? 0.3 : Math.min(1, 0.45 + radius / 14));
}

/**
 * @param {Paint} paint
 * @param {number} widest
 */
function outline(paint, widest) {
  return { stroke: paint.stroke, "stroke-width": Math.min(paint.width, widest), "stroke-dasharray": paint.dashed ? "5 3" : undefined };
}

/**
 * The attributes of a rounded rectangle round a node.
 * @param {XY} at
 * @param {number} w
 * @param {number} h
 * @param {boolean} boxed
 */
function ring([x, y], w, h, boxed) {
  const [width, height] = boxed ? [w + 10, h + 10] : [w * 1.2 + 7, h * 1.2 + 7];
  const style = `transform: translate(${x}px, ${y}px)`;
  return { x: -width / 2, y: -height / 2, width, height, rx: boxed ? 9 : width / 2, style };
}

/**
 * @param {XY} a
 * @param {XY} b
 * @param {number} bend
 * @returns {(t: number) => XY}
 */
function curve([ax, ay], [bx, by], bend) {
  return (t) => {
    const out = 4 * t * (1 - t) * bend;
    return [ax + (bx - ax) * t + (by - ay) * out, ay + (by - ay) * t - (bx - ax) * out];
  };
}

/**
 * The part of a curve that lies outside the nodes at its ends.
 * @param {(t: number) => XY} along
 * @param {Placed} a
 * @param {Placed} b
 * @param {number} parts
 */
function trimmed(along, a, b, parts) {
  const length = Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]);
  const leaves = (/** @type {Placed} */ { w, h, boxed, at }, /** @type {XY} */ towards) => {
    const [dx, dy] = [Math.abs(towards[0] - at[0]), Math.abs(towards[1] - at[1])];
    return (boxed ? (Math.hypot(dx, dy) * Math.min((w + 2) / dx, (h + 2) / dy)) / 2 : w / 2) / length;
  };
  const [from, to] = [leaves(a, along(0.05)), 1 - leaves(b, along(0.95))];
  return from < to ? Array.from({ length: parts + 1 }, (_, i) => along(from + ((to - from) * i) / parts)) : [];
}
