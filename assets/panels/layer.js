// A group of SVG elements that is described anew at each step, and keeps the elements that have not changed.

import { arrange, svg } from "../common/dom.js";

/**
 * @param {Figure | string} figure
 * @returns {SVGElement | string}
 */
function build(figure) {
  if (typeof figure === "string") return figure;
  const [tag, attributes, ...children] = figure;
  return svg(tag, attributes, ...children.map(build));
}

export class Layer {
  /** @type {Map<string, SVGElement>} */
  #shown = new Map();

  /** @param {SVGElement} element */
  constructor(element) {
    this.element = element;
  }

  /** @param {Figure[]} figures */
  show(figures) {
    const before = this.#shown;
    this.#shown = new Map(figures.map((figure) => {
      const key = JSON.stringify(figure);
      return [key, before.get(key) ?? /** @type {SVGElement} */ (build(figure))];
    }));
    arrange(this.element, [...this.#shown.values()]);
  }
}
