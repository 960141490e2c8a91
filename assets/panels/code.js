// Pseudocode, with the line of the current step lit up.

import { html, reveal } from "../common/dom.js";
import { typeset } from "../common/text.js";

export class Code {
  /**
   * @param {HTMLElement} element
   * @param {{lines: [string, string][]}} spec
   */
  constructor(element, spec) {
    this.element = element;
    this.lines = new Map(
      spec.lines.map(([name, text]) => [name, html("li", {}, html("b", {}, name), html("span", {}, ...typeset(text)))]),
    );
    element.classList.add("gd-scrolls");
    element.tabIndex = 0;
    element.append(html("ol", { class: "gd-code" }, ...this.lines.values()));
  }

  /**
   * @param {Mark[]} _marks
   * @param {string} line
   */
  show(_marks, line) {
    for (const [name, item] of this.lines) item.ariaCurrent = name === line ? "step" : null;
    reveal(this.element, this.lines.get(line) ?? null);
  }

  highlight() {}
}
