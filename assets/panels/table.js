// Rows of text, linked to the pictures like any other mark.

import { arrange, html } from "../common/dom.js";
import { typeset } from "../common/text.js";
import { placeIn, placesOf } from "./framing.js";
import { isTwin } from "./scene.js";

export class Table {
  /** @type {Map<Mark, HTMLElement>} */
  #rows = new Map();
  #body = html("tbody");
  /** @type {HTMLElement[]} the row in focus, and those that the step is about */
  #wanted = [];
  #scrolled = false;
  #observer = new ResizeObserver(() => this.#scroll());

  /**
   * @param {HTMLElement} element
   * @param {unknown} _spec
   * @param {PanelContext} context
   */
  constructor(element, _spec, context) {
    this.element = element;
    this.context = context;
    element.classList.add("gd-scrolls");
    element.tabIndex = 0;
    element.append(html("table", {}, this.#body));
    this.#observer.observe(element);
    element.addEventListener("pointerleave", () => context.point([]));
  }

  /**
   * @param {Mark[]} marks
   * @param {string} _line
   * @param {string[]} about
   */
  show(marks, _line, about) {
    const rows = marks.filter((mark) => mark.kind === "row").sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    this.#rows = new Map(rows.map((mark) => [mark, this.#rows.get(mark) ?? this.#row(mark)]));
    arrange(this.#body, [...this.#rows.values()]);
    const places = placesOf(about);
    const told = rows.filter((mark) => placeIn(mark, places) >= 0).sort((a, b) => placeIn(a, places) - placeIn(b, places));
    for (const [mark, row] of this.#rows) row.classList.toggle("gd-told", told.includes(mark));
    this.#wanted = [...rows.filter((mark) => mark.focus), ...told].flatMap((mark) => this.#rows.get(mark) ?? []);
    // Once all the panels have changed, so that the page is laid out only once.
    queueMicrotask(() => this.#scroll());
  }

  /** Show as many of the wanted rows as fit, the first of them for certain. Scroll only if one is out of view. */
  #scroll() {
    const { element } = this;
    if (!this.#wanted.length) return void (this.#scrolled && (element.scrollTop = 0, this.#scrolled = false));
    const head = this.#body.querySelector("th")?.offsetHeight ?? 0;
    const room = element.clientHeight - head;
    let [top, bottom] = [Infinity, -Infinity];
    for (const { offsetTop, offsetHeight } of this.#wanted) {
      const [from, to] = [Math.min(top, offsetTop), Math.max(bottom, offsetTop + offsetHeight)];
      if (to - from <= room || top === Infinity) [top, bottom] = [from, to];
    }
    const now = element.scrollTop + head;
    if (top >= now && bottom <= now + room) return;
    element.scrollTop = top - head - Math.max(0, room - bottom + top) * 0.6;
    this.#scrolled = true;
  }

  /** @param {Mark} mark */
  #row({ cells = [], role, focus, refs = [] }) {
    const { context } = this;
    const classes = [focus && "gd-focus", role === "faint" && "gd-quiet", context.clickable(refs[0]) && "gd-clickable"];
    const row = html(
      "tr",
      { class: classes.filter(Boolean).join(" "), "data-ref": refs[0] },
      ...cells.map((cell, i) => html(role === "head" ? "th" : "td", { class: cell.length < 13 && i === 0 ? "gd-short" : undefined }, ...typeset(cell))),
    );
    if (role && role !== "head" && role !== "faint") row.firstElementChild?.prepend(context.theme.swatch(role, "shape"));
    row.addEventListener("pointerenter", () => context.point(refs));
    row.addEventListener("click", () => context.click(refs[0]));
    return row;
  }

  refresh() {
    this.#rows.clear();
  }

  destroy() {
    this.#observer.disconnect();
  }

  /** @param {string[]} refs */
  highlight(refs) {
    for (const [mark, row] of this.#rows) row.classList.toggle("gd-twin", isTwin(mark, refs));
  }
}
