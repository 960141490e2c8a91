// Draws marks as SVG. Diagrams are drawn wholly here; over a plot or a network this is the top layer.

import { svg } from "../common/dom.js";
import { arrowhead, glyph, polyline } from "../common/shapes.js";
import { svgText } from "../common/text.js";
import { labels } from "./labels.js";
import { Layer } from "./layer.js";
import { around, asBoxes, asGlyph, inside } from "./layout.js";

/** @typedef {import("./layout.js").Placed} Placed */

/**
 * @typedef {object} Camera
 * @property {(at: number[]) => XY} project from a mark's coordinates to pixels
 * @property {Rect} bounds the whole panel
 * @property {Rect} clip where marks may be
 * @property {number} font
 * @property {number} radius of a node that is not a box
 * @property {boolean} [beneath] whether a canvas beneath draws the nodes and the straight edges
 */

/**
 * Whether a mark is the thing pointed at, one of its contents, or one of its holders.
 * @param {Mark} mark
 * @param {string[]} refs
 */
export function isTwin(mark, refs) {
  return !!mark.refs && refs.length > 0 && (refs.includes(mark.refs[0]) || mark.refs.includes(refs[0]));
}

/** @param {Mark} edge */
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
  return marks.filter((mark) => last.get(key(mark)) === mark);
}

export class Scene {
  #ground = new Layer(svg("svg", { class: "gd-layer" }));
  #figures = new Layer(svg("g"));
  #twins = new Layer(svg("g", { class: "gd-twins" }));
  #ring = svg("rect", { class: "gd-ring gd-travels" });
  /** @type {Placed[]} */
  #nodes = [];
  /** @type {{mark: Mark, path: string, rect?: Rect}[]} */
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
   */
  draw(marks, camera) {
    const { project, bounds, clip, font, radius } = camera;
    const of = (/** @type {string} */ kind) => marks.filter((mark) => mark.kind === kind);
    const points = of("node").map((mark) => ({ mark, at: project(mark.at ?? []) }));
    const isBox = (/** @type {{mark: Mark}} */ { mark }) => !camera.beneath && !!mark.text;
    const all = [
      ...points.filter((p) => !isBox(p)).map((p) => asGlyph(p.mark, p.at, radius, this.theme.paint(p.mark.role).shape, font)),
      ...asBoxes(points.filter(isBox), font, bounds.h),
    ];
    this.#nodes = all.filter((node) => inside(clip, node.at)).sort((a, b) => +!!a.mark.focus - +!!b.mark.focus);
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
    this.#ground.show([
      ...of("area").map((mark) => this.#area(mark, project)),
      ...of("line").flatMap((mark) => this.#stroke(mark, (mark.points ?? []).map(project))),
      ...links
        .filter(({ mark }) => !camera.beneath || mark.bend || mark.arrow)
        .flatMap(({ mark, a, b, along }) => this.#stroke(mark, mark.bend || mark.arrow ? trimmed(along, a, b) : [a.at, b.at])),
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
   * @returns {Figure}
   */
  #area(mark, project) {
    const points = (mark.points ?? []).map(project);
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    const path = polyline(points) + "Z";
    this.#outlines.push({ mark, path, rect: { x, y, w: Math.max(...xs) - x, h: Math.max(...ys) - y } });
    const paint = this.theme.paint(mark.role);
    const opacity = Math.min(0.25, Math.max(0.05, paint.tint * 0.6)) / (mark.sheer ? 2 : 1);
    return ["path", { d: path, fill: paint.wash, "fill-opacity": opacity, ...outline(paint, 1.2) }];
  }

  /**
   * @param {Mark} mark
   * @param {XY[]} points
   * @returns {Figure[]}
   */
  #stroke(mark, points) {
    if (points.length < 2) return [];
    const paint = this.theme.paint(mark.role);
    const path = polyline(points);
    if (mark.refs) this.#outlines.push({ mark, path });
    /** @type {Figure} */
    const line = ["path", { d: path, fill: "none", ...outline(paint, 3) }];
    const [before, tip] = points.slice(-2);
    return mark.arrow ? [line, ["path", { d: arrowhead(before, tip), fill: paint.stroke }]] : [line];
  }

  /**
   * @param {Placed} node
   * @param {Camera} camera
   * @returns {Figure}
   */
  #node({ mark, at, w, h, r, lines, boxed }, { font, beneath }) {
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
    return ["g", { "data-ref": mark.refs?.[0], "data-role": mark.role ?? "plain" }, ...ringed, body, ...text];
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
   */
  hit(point) {
    const distance = (/** @type {Placed} */ { at }) => Math.hypot(at[0] - point[0], at[1] - point[1]);
    const near = this.#nodes.filter((node) => inside(around(node.at, node.w + 8, node.h + 8), point)).reverse();
    const node = near.sort((a, b) => distance(a) - distance(b))[0];
    return (node ?? this.#outlines.findLast(({ mark, rect }) => mark.refs && rect && inside(rect, point)))?.mark;
  }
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
 */
function trimmed(along, a, b) {
  const ends = [a, b].map((node) => around(node.at, node.w + 2, node.h + 2));
  return Array.from({ length: 81 }, (_, i) => along(i / 80)).filter((point) => !ends.some((end) => inside(end, point)));
}
