// What diagrams, plots and networks share: a scene, pointing and clicking, and redrawing at a new size.

import { html } from "../common/dom.js";
import { plain } from "../common/text.js";
import { Scene, topmost } from "./scene.js";

export class Picture {
  /** @type {Mark[]} */
  marks = [];
  /** @type {string[]} */
  #pointed = [];
  /** @type {{bounds: Rect, font: number} | undefined} */
  #measured;

  /**
   * @param {HTMLElement} element
   * @param {PanelContext} context
   */
  constructor(element, context) {
    this.element = element;
    this.context = context;
    this.base = html("div", { class: "gd-layer gd-base" });
    element.append(this.base);
    element.classList.add("gd-picture");
    element.ariaBusy = "true";
    this.scene = new Scene(element, context.theme);
    this.observer = new ResizeObserver(() => this.refresh());
    this.observer.observe(element);
    this.#listen();
  }

  #listen() {
    const { element, context } = this;
    /** @type {XY} */
    let pressed = [0, 0];
    element.addEventListener("pointermove", (event) => {
      const mark = event.buttons ? undefined : this.scene.hit(this.pointer(event));
      element.classList.toggle("gd-clickable", context.clickable(mark?.refs?.[0] ?? ""));
      element.title = plain([mark?.text, mark?.label, mark?.note].filter(Boolean).join("\n"));
      context.point(mark?.refs ?? []);
    });
    element.addEventListener("pointerleave", () => context.point([]));
    // Plotly covers the page while the button is down, so the release is heard on the document.
    element.addEventListener("pointerdown", (event) => {
      pressed = this.pointer(event);
      document.addEventListener("pointerup", release, { once: true, capture: true });
    }, { capture: true });
    const release = (/** @type {PointerEvent} */ event) => {
      const [x, y] = this.pointer(event);
      const ref = Math.hypot(x - pressed[0], y - pressed[1]) < 5 && this.scene.hit(pressed)?.refs?.[0];
      if (ref) context.click(ref);
    };
  }

  /**
   * @param {MouseEvent} event
   * @returns {XY}
   */
  pointer(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** The panel's size and type size. Asking the browser makes it lay out the page, so a step does not ask. */
  measure() {
    if (!this.#measured?.bounds.w) {
      const font = Math.max(12, Math.round(parseFloat(getComputedStyle(this.element).fontSize) * 0.93));
      this.#measured = { bounds: { x: 0, y: 0, w: this.element.clientWidth, h: this.element.clientHeight }, font };
    }
    return this.#measured;
  }

  /** @returns {import("./scene.js").Camera | undefined} undefined until the panel can be drawn */
  camera() {
    return undefined;
  }

  /** @param {Mark[]} marks */
  show(marks) {
    this.marks = topmost(marks);
    this.draw();
  }

  draw() {
    const camera = this.camera();
    if (!camera?.bounds.w) return;
    this.scene.draw(this.marks, camera);
    this.scene.highlight(this.#pointed);
    this.element.ariaBusy = "false";
  }

  /** The size or the theme changed. */
  refresh() {
    this.#measured = undefined;
    if (this.element.clientWidth) this.rebuild();
  }

  rebuild() {
    this.draw();
  }

  /** @param {string[]} refs */
  highlight(refs) {
    this.#pointed = refs;
    this.scene.highlight(refs);
  }

  content() {
    return this.marks;
  }

  destroy() {
    this.observer.disconnect();
  }
}
