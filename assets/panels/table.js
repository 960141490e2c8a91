// Rows of text, linked to the pictures like any other mark.

import { arrange, html, reveal } from "../common/dom.js";
import { typeset } from "../common/text.js";
import { isTwin } from "./scene.js";

export class Table {
  /** @type {Map<Mark, HTMLElement>} */
  #rows = new Map();
  #body = html("tbody");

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
    element.addEventListener("pointerleave", () => context.point([]));
  }

  /** @param {Mark[]} marks */
  show(marks) {
    const rows = marks.filter((mark) => mark.kind === "row").sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    this.#rows = new Map(rows.map((mark) => [mark, this.#rows.get(mark) ?? this.#row(mark)]));
    arrange(this.#body, [...this.#rows.values()]);
    reveal(this.element, this.element.querySelector(".gd-focus"));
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

  /** @param {string[]} refs */
  highlight(refs) {
    for (const [mark, row] of this.#rows) row.classList.toggle("gd-twin", isTwin(mark, refs));
  }
}
