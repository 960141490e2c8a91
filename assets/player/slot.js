// One framed place on the stage: a panel, or several behind tabs, with its caption and its text view.

import { button, html, iconButton } from "../common/dom.js";
import { plain, typeset } from "../common/text.js";
import { Code } from "../panels/code.js";
import { describe } from "../panels/describe.js";
import { Diagram } from "../panels/diagram.js";
import { Network } from "../panels/network.js";
import { Plot } from "../panels/plot.js";
import { Table } from "../panels/table.js";
import { Tree } from "../panels/tree.js";

/** @type {Record<string, new (element: HTMLElement, spec: any, context: PanelContext) => View>} */
const VIEWS = { diagram: Diagram, network: Network, plot: Plot, table: Table, tree: Tree, code: Code };
const FIT = "M5 11h2a5 5 0 1 0 2-4.2L11 9H5V3l2.5 2.4A7 7 0 1 1 5 11z";
const ENLARGE = "M4 4h7v2H7.4l4 4-1.4 1.4-4-4V11H4zm16 16h-7v-2h3.6l-4-4 1.4-1.4 4 4V13h2z";

export class Slot {
  /** @type {Map<string, {view: View, element: HTMLElement, panel: PanelSpec}>} views are made when first shown */
  #views = new Map();
  /** @type {PanelSpec[]} */
  #panels = [];
  #active = "";
  #wanted = "";
  #titles = html("div", { class: "gd-titles" });
  #caption = html("p", { class: "gd-caption" });
  #body = html("div", { class: "gd-body" });
  #text = html("div", { class: "gd-scrolls gd-text-view", tabindex: 0, hidden: true });
  #fit = iconButton("Reset zoom", FIT, () => this.view?.fit?.());
  #enlarge = iconButton("Enlarge this panel", ENLARGE, () => {
    this.#enlarge.ariaPressed = String(this.element.classList.toggle("gd-enlarged"));
  });
  element = html("section", { class: "gd-slot" }, html("header", {}, this.#titles, this.#fit, this.#enlarge), this.#caption, this.#body);

  /**
   * @param {PanelContext} context
   * @param {() => void} redraw
   */
  constructor(context, redraw) {
    this.context = context;
    this.redraw = redraw;
    this.#body.append(this.#text);
  }

  get panel() {
    return this.#panels.find(({ id }) => id === this.#active) ?? this.#panels[0];
  }

  get view() {
    return this.#views.get(this.panel.id)?.view;
  }

  /**
   * Take a lesson's panels. A view whose fixed content is the same is kept, and its zoom with it.
   * @param {PanelSpec[]} panels
   * @param {Set<string>} captioned the panels that have a caption at some step
   */
  load(panels, captioned) {
    for (const [id, held] of this.#views) {
      const panel = panels.find((p) => p.id === id && p.kind === held.panel.kind);
      if (panel && (JSON.stringify(panel.spec) === JSON.stringify(held.panel.spec) || held.view.adopt?.(panel.spec))) {
        held.panel = panel;
      } else {
        held.view.destroy?.();
        held.element.remove();
        this.#views.delete(id);
      }
    }
    this.#panels = panels;
    this.captioned = captioned;
    const tab = (/** @type {PanelSpec} */ panel) => button({}, () => (this.#select(panel.id), this.redraw()), ...typeset(panel.title));
    this.#titles.replaceChildren(...(panels.length > 1 ? panels.map(tab) : panels.map((p) => html("h2", {}, ...typeset(p.title)))));
    if (panels.length) this.#select(this.panel.id);
  }

  /**
   * Bring a tab to the front if the lesson has come to ask for it.
   * @param {(panel: string) => boolean} asked
   * @returns {boolean} whether another panel now shows
   */
  follow(asked) {
    if (this.#panels.length < 2) return false;
    const wanted = (this.#panels.find(({ id }) => asked(id)) ?? this.#panels[0]).id;
    const changes = wanted !== this.#wanted && wanted !== this.#active;
    this.#wanted = wanted;
    if (changes) this.#select(wanted);
    return changes;
  }

  /** @param {string} id */
  #select(id) {
    this.#active = id;
    const { panel } = this;
    if (!this.#views.has(id)) {
      const element = html("div", { "data-panel": id });
      this.#body.prepend(element);
      const view = new VIEWS[panel.kind](element, panel.spec, this.context);
      element.role = view.content ? "img" : "group";
      element.ariaLabel = plain(panel.title) + (view.content ? ". The Text button shows this picture as a table." : "");
      this.#views.set(id, { view, element, panel });
    }
    for (const [other, { element }] of this.#views) element.hidden = other !== id;
    this.#titles.querySelectorAll("button").forEach((tab, i) => (tab.ariaPressed = String(this.#panels[i] === panel)));
    this.#fit.hidden = !this.view?.fit;
    this.#caption.hidden = !this.captioned?.has(id);
  }

  /**
   * @param {Mark[]} marks
   * @param {string} line
   * @param {string[]} about
   * @param {Record<string, string> | undefined} legend given when pictures are to be shown as text
   */
  show(marks, line, about, legend) {
    const caption = marks.findLast((mark) => mark.kind === "caption")?.text ?? "";
    this.#caption.replaceChildren(...typeset(caption));
    this.#caption.title = plain(caption);
    this.view?.show(marks.filter(({ kind }) => !["caption", "front", "meaning"].includes(kind)), line, about);
    const content = legend && this.view?.content?.();
    this.#text.hidden = !content;
    this.#text.replaceChildren(content ? describe(content, legend, this.panel.kind === "plot") : "");
  }

  refresh() {
    for (const { view } of this.#views.values()) view.refresh?.();
  }
}
