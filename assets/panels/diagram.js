// A free drawing. Zooming spreads the marks apart and keeps their size, so crowded text comes back.

import { Picture } from "./picture.js";

export class Diagram extends Picture {
  #zoom = 1;
  /** @type {XY} the top left of the view, as a share of the panel */
  #shift = [0, 0];

  /**
   * @param {HTMLElement} element
   * @param {{margin: XY}} spec
   * @param {PanelContext} context
   */
  constructor(element, spec, context) {
    super(element, context);
    this.margin = spec.margin;
    element.addEventListener("wheel", (event) => {
      const zoom = Math.max(1, Math.min(60, this.#zoom * (event.deltaY < 0 ? 1.25 : 0.8)));
      if (zoom === this.#zoom) return;
      event.preventDefault();
      const [x, y] = this.pointer(event);
      const change = 1 / this.#zoom - 1 / zoom;
      this.#zoom = zoom;
      this.#pan(x * change, y * change);
    }, { passive: false });
    element.addEventListener("pointermove", (event) => {
      if (event.buttons && this.#zoom > 1) this.#pan(-event.movementX / this.#zoom, -event.movementY / this.#zoom);
    });
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  #pan(dx, dy) {
    const { w, h } = this.measure().bounds;
    const clamp = (/** @type {number} */ share) => Math.max(0, Math.min(1 - 1 / this.#zoom, share));
    this.#shift = [clamp(this.#shift[0] + dx / w), clamp(this.#shift[1] + dy / h)];
    this.draw();
  }

  fit() {
    this.#zoom = 1;
    this.#pan(0, 0);
  }

  /** @returns {import("./scene.js").Camera} */
  camera() {
    const { bounds, font } = this.measure();
    const axis = (/** @type {number} */ i, /** @type {number} */ size) => {
      const margin = (this.margin[i] * font) / 13;
      return (/** @type {number} */ t) => margin + t * (size * this.#zoom - 2 * margin) - this.#shift[i] * size * this.#zoom;
    };
    const [x, y] = [axis(0, bounds.w), axis(1, bounds.h)];
    return { bounds, clip: bounds, font, radius: font * 0.45, project: (at) => [x(at[0]), y(at[1])] };
  }
}
