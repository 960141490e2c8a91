// The columns of panels and the legend under them, showing one moment of a lesson at a time.
// A phone shows one slot, with a button for each of the others.

import { button, html } from "../common/dom.js";
import { typeset } from "../common/text.js";
import { isPicture, measureTables, shareRoom } from "./sizes.js";
import { Slot } from "./slot.js";
import { Timeline } from "./timeline.js";

export class Stage {
  element = html("div", { class: "gd-stage" });
  chooser = html("div", { class: "gd-chooser", role: "group", "aria-label": "Panels" });
  legend = html("ul", { class: "gd-legend", "aria-label": "Legend" });
  /** @type {Slot[]} */
  slots = [];
  /** @type {Parameters<typeof shareRoom>[1]} */
  #columns = [];
  /** @type {ReturnType<typeof measureTables>} */
  #tables = new Map();
  #observer = new ResizeObserver(() => this.#shareRoom());
  #shape = "";
  #line = "";
  #look = "";
  /** @type {string[]} */
  #about = [];
  #asText = false;
  #single = false;
  /** @type {Slot | undefined} the one that a phone shows */
  #chosen;
  /** What the legend and the chooser show. */
  #written = { legend: "", chooser: "" };
  /** @type {Timeline | undefined} */
  #timeline;
  /** @type {string[]} */
  #pointed = [];
  /** @type {string[]} */
  #selected = [];

  /**
   * @param {Omit<PanelContext, "point">} context
   * @param {(refs: string[]) => void} pointed
   */
  constructor(context, pointed) {
    this.context = { ...context, point: (/** @type {string[]} */ refs) => this.point(refs) };
    this.pointed = pointed;
    this.#observer.observe(this.element);
  }

  /**
   * Take a lesson. Nothing is drawn until `show`.
   * @param {Lesson} lesson
   */
  load(lesson) {
    const shape = JSON.stringify(lesson.columns.map((column) => [column.width, column.slots.map((slot) => slot.height)]));
    if (shape !== this.#shape) {
      this.#empty();
      this.#shape = shape;
      this.#columns = lesson.columns.map(({ width, slots: places }) => {
        const slots = places.map(({ height }) => new Slot(height, this.context, () => this.redraw()));
        const element = html("div", { class: "gd-column", style: `flex-grow: ${width}` }, ...slots.map((slot) => slot.element));
        return { element, share: width, slots };
      });
      this.slots = this.#columns.flatMap(({ slots }) => slots);
      this.element.replaceChildren(...this.#columns.map(({ element }) => element));
    }
    /** @type {Map<string, string>} */
    const captions = new Map();
    for (const { kind, panel, text = "" } of lesson.marks) {
      if (kind === "caption" && text.length > (captions.get(panel)?.length ?? 0)) captions.set(panel, text);
    }
    lesson.columns.flatMap((column) => column.slots).forEach(({ panels }, i) => this.slots[i].load(panels, captions));
    this.#timeline = new Timeline(lesson);
    this.#tables = measureTables(lesson);
    this.#written = { legend: "", chooser: "" };
    this.#shareRoom();
  }

  /** Whether a picture on show is not yet drawn, or still gliding. */
  get drawing() {
    return !!this.element.querySelector(".gd-slot:not([hidden]) [aria-busy=true]:not([hidden])");
  }

  #shareRoom() {
    if (this.element.clientWidth) shareRoom(this.element, this.#columns, this.#tables);
  }

  /** @param {boolean} single whether to show one slot at a time */
  showSingly(single) {
    this.#single = single;
    this.chooser.hidden = !single;
    this.redraw();
  }

  /**
   * @param {Moment} moment
   * @param {string} line
   */
  show({ frame, about = [], look = "" }, line) {
    const changed = this.#timeline?.seek(frame) ?? new Set();
    if (look !== this.#look) this.#chosen = undefined;
    const same = about.join() === this.#about.join();
    this.#line = line;
    this.#look = look;
    this.#about = about;
    for (const slot of this.slots) slot.follow((panel) => panel === look, (panel) => !!this.#timeline?.has(panel, "front"));
    this.redraw(same ? changed.add("code") : undefined);
  }

  /** @param {Set<string>} [only] the panels that have changed */
  redraw(only) {
    const timeline = this.#timeline;
    if (!timeline) return;
    const front = this.#front();
    const legend = { ...timeline.lesson.legend };
    /** @type {Map<string, "shape" | "box" | "line">} */
    const forms = new Map();
    for (const slot of this.slots) {
      const marks = timeline.marks(slot.panel.id);
      for (const { kind, role = "plain", text = "" } of marks) if (kind === "meaning") legend[role] = text;
      slot.conceal(this.#single && slot !== front);
      if (slot.element.hidden) continue;
      if (slot.stale || !only || only.has(slot.panel.id)) slot.show(marks, this.#line, this.#about, this.#asText ? legend : undefined);
      for (const { kind, role = "plain", text } of marks) {
        if (kind === "row" || (kind === "node" && !text)) forms.set(role, "shape");
        else if (kind === "node" || kind === "area") forms.set(role, forms.get(role) === "shape" ? "shape" : "box");
        else if (!forms.has(role) && (kind === "edge" || kind === "line")) forms.set(role, "line");
      }
    }
    const entries = Object.entries(legend).flatMap(([role, meaning]) => {
      const form = forms.get(role);
      return form ? [{ role, meaning, form }] : [];
    });
    this.#write("legend", entries, () =>
      entries.map(({ role, meaning, form }) => html("li", {}, this.context.theme.swatch(role, form), html("span", {}, ...typeset(meaning)))),
    );
    if (this.#single) this.#offerSlots(front);
  }

  /** The slot that the reader chose, or else the one to look at, or else the first with a picture. */
  #front() {
    const holding = (/** @type {(panel: PanelSpec) => boolean} */ wanted) => this.slots.find(({ panels }) => panels.some(wanted));
    return this.#chosen ?? holding(({ id }) => id === this.#look) ?? holding(isPicture) ?? this.slots[0];
  }

  /** @param {Slot} front */
  #offerSlots(front) {
    const slots = this.slots.length > 1 ? this.slots : [];
    const names = slots.map(({ panel }) => panel.title.split(/: |, /)[0]);
    const titles = slots.map(({ panel }, i) => (names.indexOf(names[i]) === names.lastIndexOf(names[i]) ? names[i] : panel.title));
    this.#write("chooser", titles, () => slots.map((slot, i) => button({}, () => this.#choose(slot), ...typeset(titles[i]))));
    slots.forEach((slot, i) => (this.chooser.children[i].ariaPressed = String(slot === front)));
  }

  /** @param {Slot} slot */
  #choose(slot) {
    this.#chosen = slot;
    this.redraw();
    slot.view?.highlight(this.#pointed);
  }

  /**
   * @param {"legend" | "chooser"} part
   * @param {unknown} content
   * @param {() => HTMLElement[]} make
   */
  #write(part, content, make) {
    const written = JSON.stringify(content);
    if (written !== this.#written[part]) this[part].replaceChildren(...make());
    this.#written[part] = written;
  }

  /**
   * The first picture that shows one of these, or else the first table, and its topmost such mark.
   * @param {string[]} refs
   * @param {string} preferred a panel to try first
   */
  find(refs, preferred = this.#front().panel.id) {
    const rank = (/** @type {Slot} */ { panel }) => (panel.id === preferred ? 0 : isPicture(panel) ? 1 : 2);
    for (const slot of this.slots.toSorted((a, b) => rank(a) - rank(b))) {
      const mark = this.#timeline?.marks(slot.panel.id).findLast((m) => m.kind !== "scope" && refs.includes(m.refs?.[0] ?? m.id ?? ""));
      if (mark) return { slot, mark };
    }
    return undefined;
  }

  /**
   * The colour of what a name stands for, if it is one thing.
   * @param {string[]} refs
   */
  colourOf(refs) {
    const role = refs.length === 1 ? this.find(refs)?.mark.role : undefined;
    return role ? this.context.theme.words(role) : "";
  }

  /**
   * On a phone, go to a panel that shows these.
   * @param {string[]} refs
   */
  bring(refs) {
    const found = this.find(refs);
    if (found?.slot.element.hidden) this.#choose(found.slot);
  }

  /** @param {string[]} refs */
  point(refs) {
    const shown = this.#selected.length ? ["", ...this.#selected, ...refs.slice(0, 1)] : refs;
    if (shown.join() === this.#pointed.join()) return;
    this.#pointed = shown;
    for (const slot of this.slots) slot.view?.highlight(shown);
    this.pointed(shown);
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
    this.#written.legend = "";
    for (const slot of this.slots) slot.refresh();
    this.redraw();
  }

  #empty() {
    this.#chosen = undefined;
    for (const slot of this.slots.splice(0)) slot.load([], new Map());
  }

  destroy() {
    this.#observer.disconnect();
    this.#empty();
  }
}
