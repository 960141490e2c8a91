// A pyvis graph, drawn by vis-network with physics off. The scene above it adds labels that never collide.

import { library } from "../common/libraries.js";
import { Picture } from "./picture.js";
import { edgeKey } from "./scene.js";

/** vis-network's size for each shape, when a dot has size 1. */
/** @type {Record<string, number>} */
const SIZE = { dot: 1, square: 0.92, diamond: 1.3, triangle: 1.15, triangleDown: 1.15, hexagon: 1.12, star: 1.25 };

const OPTIONS = {
  physics: false,
  autoResize: false,
  layout: { improvedLayout: false },
  interaction: { dragNodes: false, selectable: false, hover: false },
  edges: { smooth: false, chosen: false },
  nodes: { chosen: false },
};

/**
 * @typedef {object} NetworkSpec
 * @property {{id: string, label: string, x: number, y: number}[]} nodes
 * @property {{from: string, to: string, label: string}[]} edges
 * @property {number} aspect
 */

export class Network extends Picture {
  /** @type {any} */
  #network;
  /** @type {Record<"nodes" | "edges", any>} */
  #data = { nodes: null, edges: null };
  /** @type {Record<"nodes" | "edges", Map<string, string>>} what vis-network has now, to send it changes only */
  #sent = { nodes: new Map(), edges: new Map() };
  #extent = [1, 1];
  #radius = 10;
  #size = "";

  /**
   * @param {HTMLElement} element
   * @param {NetworkSpec} spec
   * @param {PanelContext} context
   */
  constructor(element, spec, context) {
    super(element, context);
    this.spec = spec;
    library("vis").then((vis) => {
      this.#data = { nodes: new vis.DataSet(), edges: new vis.DataSet() };
      this.#network = new vis.Network(this.base, this.#data, OPTIONS);
      this.#network.on("zoom", () => this.draw());
      this.#network.on("dragging", () => requestAnimationFrame(() => this.draw()));
      this.base.firstElementChild?.removeAttribute("tabindex");
      this.refresh();
    });
  }

  /** @param {NetworkSpec} spec */
  adopt(spec) {
    this.spec = spec;
    this.#arrange();
    return true;
  }

  /** @param {Mark[]} marks */
  show(marks) {
    const { nodes, edges } = this.spec;
    const fixed = { panel: "", z: -1 };
    /** @type {Map<string | undefined, Mark>} */
    const vertices = new Map(nodes.map((n) => [n.id, { ...fixed, kind: "node", id: n.id, at: [n.x, n.y], text: n.label, refs: [n.id] }]));
    /** @type {Mark[]} */
    const links = edges.map((e) => ({ ...fixed, kind: "edge", a: e.from, b: e.to, label: e.label }));
    const given = new Map(links.map((link) => [edgeKey(link), link]));
    const beneath = (/** @type {Mark} */ m) => (m.kind === "edge" ? given.get(edgeKey(m)) : vertices.get(m.id));
    super.show([...vertices.values(), ...links, ...marks.map((mark) => ({ ...beneath(mark), ...mark }))]);
    this.#paint();
  }

  rebuild() {
    if (!this.#network) return;
    const { bounds } = this.measure();
    const resized = this.#size !== `${bounds.w} ${bounds.h}`;
    this.#size = `${bounds.w} ${bounds.h}`;
    if (resized) this.#network.setSize(`${bounds.w}px`, `${bounds.h}px`);
    this.#arrange();
    this.#paint();
    if (resized) this.fit();
    else this.draw();
  }

  /** Spread the drawing over the panel, and make the vertices as large as their spacing allows. */
  #arrange() {
    const { bounds, font } = this.measure();
    const { nodes, aspect } = this.spec;
    const [w, h] = [Math.max(1, bounds.w - 5.5 * font), Math.max(1, bounds.h - 5 * font)];
    this.#extent = aspect ? [Math.min(w, h * aspect * 1.4), Math.min(h, (w / aspect) * 1.4)] : [w, h];
    const apart = (/** @type {typeof nodes[0]} */ a, /** @type {typeof nodes[0]} */ b) =>
      a === b ? Infinity : Math.hypot((a.x - b.x) * this.#extent[0], (a.y - b.y) * this.#extent[1]);
    const nearest = nodes.map((a) => nodes.reduce((least, b) => Math.min(least, apart(a, b)), Infinity)).sort((a, b) => a - b);
    const radius = Math.min(font, 0.42 * nearest[Math.floor(nodes.length / 12)]);
    this.#radius = radius < font * 0.72 ? Math.max(3.5, Math.min(radius, 7)) : radius;
  }

  /** @param {number[]} at */
  #world([x, y]) {
    return { x: (x - 0.5) * this.#extent[0], y: (y - 0.5) * this.#extent[1] };
  }

  #paint() {
    if (!this.#network) return;
    const { theme } = this.context;
    this.#send("nodes", this.marks.filter((mark) => mark.kind === "node").map((mark) => {
      const paint = theme.paint(mark.role);
      return {
        id: mark.id,
        ...this.#world(mark.at ?? []),
        shape: paint.shape,
        size: this.#radius * SIZE[paint.shape],
        borderWidth: Math.min(paint.width, this.#radius / 4),
        color: { background: paint.fill, border: paint.stroke },
        shapeProperties: { borderDashes: paint.dashed ? [4, 3] : false },
      };
    }));
    this.#send("edges", this.marks.filter((mark) => mark.kind === "edge" && !mark.bend && !mark.arrow).map((mark) => {
      const { stroke, width, dashed } = theme.paint(mark.role);
      return { id: edgeKey(mark), from: mark.a, to: mark.b, color: stroke, width: width > 2 ? width + 1 : width, dashes: dashed };
    }));
  }

  /**
   * @param {"nodes" | "edges"} kind
   * @param {{id?: string}[]} items
   */
  #send(kind, items) {
    const before = this.#sent[kind];
    const now = new Map(items.map((item) => [item.id ?? "", JSON.stringify(item)]));
    const gone = [...before.keys()].filter((id) => !now.has(id));
    const changed = items.filter(({ id = "" }) => before.get(id) !== now.get(id));
    if (gone.length) this.#data[kind].remove(gone);
    if (changed.length) this.#data[kind].update(changed);
    this.#sent[kind] = now;
  }

  fit() {
    this.#network?.moveTo({ position: { x: 0, y: 0 }, scale: 1 });
    this.draw();
  }

  /** @returns {import("./scene.js").Camera | undefined} */
  camera() {
    if (!this.#network) return undefined;
    const { bounds, font } = this.measure();
    /** @type {(at: number[]) => XY} */
    const project = (at) => {
      const { x, y } = this.#network.canvasToDOM(this.#world(at));
      return [x, y];
    };
    return { bounds, clip: bounds, font, radius: this.#radius * this.#network.getScale(), project, beneath: true };
  }

  async bitmaps() {
    const { canvas } = this.#network;
    const view = { position: this.#network.getViewPosition(), scale: this.#network.getScale() };
    const redraw = () => {
      this.#network.redraw();
      this.#network.moveTo(view);
      this.#network.redraw();
    };
    // vis-network has no option for its resolution, so its own question is answered differently for a moment.
    canvas._determinePixelRatio = () => 3;
    redraw();
    const url = canvas.frame.canvas.toDataURL();
    delete canvas._determinePixelRatio;
    redraw();
    return [url];
  }

  destroy() {
    super.destroy();
    this.#network?.destroy();
    this.#network = undefined;
  }
}
