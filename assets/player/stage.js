// The columns of panels and the legend under them, showing one frame of a lesson at a time.

import { html } from "../common/dom.js";
import { typeset } from "../common/text.js";
import { Slot } from "./slot.js";
import { Timeline } from "./timeline.js";

export class Stage {
  element = html("div", { class: "gd-stage" });
  legend = html("ul", { class: "gd-legend", "aria-label": "Legend" });
  /** @type {Slot[]} */
  slots = [];
  #shape = "";
  #line = "";
  /** @type {string[]} */
  #about = [];
  #asText = false;
  /** @type {Timeline | undefined} */
  #timeline;
  /** @type {string[]} */
  #pointed = [];
  /** @type {string[]} */
  #selected = [];

  /** @param {Omit<PanelContext, "point">} context */
  constructor(context) {
    this.context = { ...context, point: (/** @type {string[]} */ refs) => this.point(refs) };
  }

  /**
   * @param {Lesson} lesson
   * @param {number} frame
   */
  load(lesson, frame) {
    const shape = JSON.stringify(lesson.columns.map((column) => [column.width, column.slots.map((slot) => slot.height)]));
    if (shape !== this.#shape) {
      this.destroy();
      this.#shape = shape;
      this.element.replaceChildren(...lesson.columns.map((column) => this.#column(column)));
    }
    const captioned = new Set(lesson.marks.filter((mark) => mark.kind === "caption").map((mark) => mark.panel));
    lesson.columns.flatMap((column) => column.slots).forEach(({ panels }, i) => this.slots[i].load(panels, captioned));
    this.#timeline = new Timeline(lesson);
    this.#timeline.seek(frame);
    this.redraw();
  }

  /** @param {Column} column */
  #column({ width, slots }) {
    const elements = slots.map(({ height }) => {
      const slot = new Slot(this.context, () => this.redraw());
      slot.element.style.flex = height ? `${height} 1 0` : "0 1 auto";
      slot.element.classList.toggle("gd-natural", !height);
      this.slots.push(slot);
      return slot.element;
    });
    return html("div", { class: "gd-column", style: `flex-grow: ${width}` }, ...elements);
  }

  /**
   * @param {Moment} moment
   * @param {string} line
   */
  show({ frame, about = [] }, line) {
    const changed = this.#timeline?.seek(frame);
    this.#line = line;
    const same = about.join() === this.#about.join();
    this.#about = about;
    this.redraw(same ? changed?.add("code") : undefined);
  }

  /** @param {Set<string>} [only] */
  redraw(only) {
    const timeline = this.#timeline;
    if (!timeline) return;
    const legend = { ...timeline.lesson.legend };
    /** @type {Map<string, "shape" | "box" | "line">} */
    const forms = new Map();
    for (const slot of this.slots) {
      const switched = slot.follow((panel) => timeline.has(panel, "front"));
      const marks = timeline.marks(slot.panel.id);
      for (const { kind, role = "plain", text = "" } of marks) if (kind === "meaning") legend[role] = text;
      if (switched || !only || only.has(slot.panel.id)) slot.show(marks, this.#line, this.#about, this.#asText ? legend : undefined);
      for (const { kind, role = "plain", text } of marks) {
        if (kind === "row" || (kind === "node" && !text)) forms.set(role, "shape");
        else if (kind === "node" || kind === "area") forms.set(role, forms.get(role) === "shape" ? "shape" : "box");
        else if (!forms.has(role) && (kind === "edge" || kind === "line")) forms.set(role, "line");
      }
    }
    this.legend.replaceChildren(...Object.entries(legend).flatMap(([role, meaning]) => {
      const form = forms.get(role);
      return form ? [html("li", {}, this.context.theme.swatch(role, form), html("span", {}, ...typeset(meaning)))] : [];
    }));
  }

  /** @param {string[]} refs */
  point(refs) {
    const shown = this.#selected.length ? ["", ...this.#selected, ...refs.slice(0, 1)] : refs;
    if (shown.join() === this.#pointed.join()) return;
    this.#pointed = shown;
    for (const slot of this.slots) slot.view?.highlight(shown);
  }

  /**
   * Keep some marks lit wherever the pointer goes.
   * @param {string[]} refs
   */
  select(refs) {
    this.#selected = refs;
    this.point([]);
  }

  toggleText() {
    this.#asText = !this.#asText;
    this.redraw();
    return this.#asText;
  }

  /** The theme or the type size changed. */
  refresh() {
    for (const slot of this.slots) slot.refresh();
    this.redraw();
  }

  destroy() {
    for (const slot of this.slots.splice(0)) slot.load([], new Set());
  }
}
