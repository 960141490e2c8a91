// Draws marks as SVG. Diagrams are drawn wholly here; over a plot or a network this is the top layer.

import { svg } from "../common/dom.js";
import { arrowhead, glyph, polyline } from "../common/shapes.js";
import { bold, plain, svgText, textWidth } from "../common/text.js";
import { SIDES, Space, around, asBoxes, asGlyph, inside, labelSpots } from "./layout.js";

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

/** The lengths at which a label is tried. */
const LABEL_LENGTHS = [30, 14];
/** Among more nodes than this, those that are not in play go without labels. */
const CROWD = 40;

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

/**
 * Cut from the middle, since long names tend to differ at their ends.
 * @param {string} text
 * @param {number} most
 */
function shorten(text, most) {
  const letters = [...text];
  if (text !== plain(text) || letters.length <= most) return text;
  return [...letters.slice(0, most / 2), "…", ...letters.slice(1 - most / 2)].join("");
}

export class Scene {
  #ground = svg("svg", { class: "gd-layer" });
  #figures = svg("g");
  #twins = svg("g", { class: "gd-twins" });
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
    parent.append(this.#ground, svg("svg", { class: "gd-layer" }, this.#twins, this.#ring, this.#figures));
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
    const space = new Space(clip);
    for (const node of this.#nodes) space.take(around(node.at, node.w, node.h));

    const byId = new Map(all.map((node) => [node.mark.id, node]));
    const edges = of("edge").flatMap((mark) => {
      const [a, b] = [byId.get(mark.a), byId.get(mark.b)];
      return a && b ? [{ mark, a, b, along: curve(a.at, b.at, mark.bend ?? 0) }] : [];
    });
    this.#outlines = [];
    const [right, bottom] = [bounds.w - clip.x - clip.w, bounds.h - clip.y - clip.h];
    this.#ground.style.clipPath = `inset(${clip.y}px ${right}px ${bottom}px ${clip.x}px)`;
    this.#ground.replaceChildren(
      ...of("area").map((mark) => this.#area(mark, project)),
      ...of("line").flatMap((mark) => this.#stroke(mark, (mark.points ?? []).map(project))),
      ...edges
        .filter(({ mark }) => !camera.beneath || mark.bend || mark.arrow)
        .flatMap(({ mark, a, b, along }) => this.#stroke(mark, mark.bend || mark.arrow ? trimmed(along, a, b) : [a.at, b.at])),
    );
    this.#figures.replaceChildren(
      ...this.#nodes.map((node) => this.#node(node, camera)),
      ...of("text").flatMap((mark) => this.#words(mark, camera, space)),
      ...this.#labels(edges, camera, space),
    );
    this.#moveRing();
  }

  /**
   * @param {Mark} mark
   * @param {Camera["project"]} project
   */
  #area(mark, project) {
    const points = (mark.points ?? []).map(project);
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    const path = polyline(points) + "Z";
    this.#outlines.push({ mark, path, rect: { x, y, w: Math.max(...xs) - x, h: Math.max(...ys) - y } });
    const paint = this.theme.paint(mark.role);
    const opacity = Math.min(0.25, Math.max(0.05, paint.tint * 0.6)) / (mark.sheer ? 2 : 1);
    return svg("path", { d: path, fill: paint.wash, "fill-opacity": opacity, ...outline(paint, 1.2) });
  }

  /**
   * @param {Mark} mark
   * @param {XY[]} points
   */
  #stroke(mark, points) {
    if (points.length < 2) return [];
    const paint = this.theme.paint(mark.role);
    const path = polyline(points);
    if (mark.refs) this.#outlines.push({ mark, path });
    const line = svg("path", { d: path, fill: "none", ...outline(paint, 3) });
    const [before, tip] = points.slice(-2);
    return mark.arrow ? [line, svg("path", { d: arrowhead(before, tip), fill: paint.stroke })] : [line];
  }

  /**
   * @param {Placed} node
   * @param {Camera} camera
   */
  #node({ mark, at, w, h, r, lines, boxed }, { font, beneath }) {
    const paint = this.theme.paint(mark.role);
    const style = beneath ? { fill: "none" } : { fill: paint.fill, ...outline(paint, boxed ? 2.5 : r / 3) };
    const body = boxed
      ? svg("rect", { x: at[0] - w / 2, y: at[1] - h / 2, width: w, height: h, rx: 5, ...style })
      : svg("path", { d: glyph(paint.shape, at, r), ...style });
    const middle = (lines.length - 1) / 2;
    const text = lines.map((line, i) => svgText(line, [at[0], at[1] + (i - middle) * (font + 1)], font, paint.text, false));
    const group = svg("g", { "data-ref": mark.refs?.[0], "data-role": mark.role ?? "plain" }, body, ...text);
    if (mark.focus && mark !== this.#nodes.at(-1)?.mark) group.prepend(ring(svg("rect", { class: "gd-ring" }), at, w, h, boxed));
    return group;
  }

  /**
   * @param {Mark} mark
   * @param {Camera} camera
   * @param {Space} space
   */
  #words(mark, { project, font, clip }, space) {
    const text = mark.text ?? "";
    const [w, h] = [textWidth(text, font) + 2, font + 2];
    const [x, y] = project(mark.at ?? []);
    if (!inside(clip, [x, y])) return [];
    const [dx, dy] = mark.side ? SIDES[mark.side] : [0, 0];
    const centre = Math.max(clip.x + w / 2 + 0.5, Math.min(clip.x + clip.w - w / 2 - 1, x + dx * (w / 2 + 2)));
    const at = space.claim([0, -1, 1].map((shift) => [centre, y + dy * (h / 2 + 2) + shift * h]), w, h);
    return at ? [svgText(text, at, font, this.theme.words(mark.role), true)] : [];
  }

  /**
   * Labels, the most telling first, so that those are the ones that get the room.
   * @param {{mark: Mark, a: Placed, b: Placed, along: (t: number) => XY}[]} edges
   * @param {Camera} camera
   * @param {Space} space
   */
  #labels(edges, { font, beneath }, space) {
    /** @type {Map<Placed, number[]>} */
    const angles = new Map();
    for (const { a, b } of edges) {
      for (const [from, to] of [[a, b], [b, a]]) {
        const angle = Math.atan2(to.at[1] - from.at[1], to.at[0] - from.at[0]);
        angles.get(from)?.push(angle) ?? angles.set(from, [angle]);
      }
    }
    /** @type {{rank: number, texts: string[], colour: string, spots: (w: number) => XY[], onLine?: boolean}[]} */
    const wanted = [];
    for (const node of this.#nodes) {
      const { mark } = node;
      const name = mark.label ?? (node.lines.length || !beneath ? "" : (mark.text ?? ""));
      const note = mark.note ? bold(mark.note) : "";
      const shrunk = !beneath && mark.text && !node.boxed;
      const quiet = mark.role === "faint" ? shrunk || this.#nodes.length > CROWD : shrunk && !mark.role;
      if (!(name || note) || quiet || (node.r > 0 && node.r < 2.5)) continue;
      const solid = this.theme.paint(mark.role).tint > 0.6;
      wanted.push({
        rank: mark.focus ? 0 : solid ? 1 : mark.role === "faint" ? 6 : note ? 3 : 4,
        texts: [...new Set([...LABEL_LENGTHS.map((most) => [shorten(name, most), note].filter(Boolean).join(": ")), note])].filter(Boolean),
        colour: this.theme.words(mark.role),
        spots: (w) => labelSpots(node, w, font + 2, angles.get(node) ?? []),
      });
    }
    for (const { mark, along } of edges) {
      if (!mark.label || mark.role === "faint") continue;
      // A curved edge passes a vertex at its middle, and a D arrow passes a whole tree.
      const spots = () => (mark.arrow ? [0.8, 0.7, 0.5] : mark.bend ? [0.3, 0.7, 0.5] : [0.5, 0.4, 0.6, 0.3, 0.7]).map(along);
      const colour = mark.role ? this.theme.words(mark.role) : this.theme.paint().stroke;
      wanted.push({ rank: mark.role || edges.length < 40 ? 2 : 5, texts: [mark.label], colour, spots, onLine: true });
    }
    for (const { mark, rect } of this.#outlines) {
      if (!rect || !mark.text || textWidth(mark.text, font) + 2 > rect.w || font + 2 > rect.h) continue;
      wanted.push({ rank: 2, texts: [mark.text], colour: this.theme.ink, spots: () => [[rect.x + rect.w / 2, rect.y + rect.h / 2]] });
    }
    return wanted.sort((a, b) => a.rank - b.rank).flatMap(({ texts, colour, spots, onLine }) => {
      for (const text of texts) {
        const w = textWidth(text, font) + 2;
        const at = space.claim(spots(w), w, font + 2);
        if (!at) continue;
        const { x, y, w: width, h: height } = around(at, w + 2, font + 1);
        const backing = onLine ? [svg("rect", { x, y, width, height, rx: 4, fill: this.theme.paper })] : [];
        return [...backing, svgText(text, at, font, colour, !onLine)];
      }
      return [];
    });
  }

  #moveRing() {
    const node = this.#nodes.at(-1);
    this.#ring.style.display = node?.mark.focus ? "" : "none";
    if (node?.mark.focus) ring(this.#ring, node.at, node.w, node.h, node.boxed);
  }

  /** @param {string[]} refs */
  highlight(refs) {
    this.#twins.replaceChildren(
      ...this.#outlines.filter(({ mark }) => isTwin(mark, refs)).map(({ path }) => svg("path", { d: path, fill: "none" })),
      ...this.#nodes.filter(({ mark }) => isTwin(mark, refs)).map((n) => ring(svg("rect"), n.at, n.w + 3, n.h + 3, n.boxed)),
    );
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
 * @param {SVGRectElement} rect
 * @param {XY} at
 * @param {number} w
 * @param {number} h
 * @param {boolean} boxed
 */
function ring(rect, [x, y], w, h, boxed) {
  const [width, height] = boxed ? [w + 10, h + 10] : [w * 1.2 + 7, h * 1.2 + 7];
  const geometry = { x: -width / 2, y: -height / 2, width, height, rx: boxed ? 9 : width / 2 };
  for (const [name, value] of Object.entries(geometry)) rect.setAttribute(name, String(value));
  rect.style.transform = `translate(${x}px, ${y}px)`;
  return rect;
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
