// The player: a cursor over any lesson. It knows panels and steps, and nothing of the algorithms.

import { button, html } from "../common/dom.js";
import { plain, typeset } from "../common/text.js";
import { Theme } from "../common/theme.js";
import { addressStep, addressedStep, findStep } from "./address.js";
import { Controls } from "./controls.js";
import { listenToKeys } from "./keys.js";
import { Quiz } from "./quiz.js";
import { Stage } from "./stage.js";
import { Toolbar } from "./toolbar.js";
import { Wishes } from "./wishes.js";

export class Player {
  step = 0;
  theme = new Theme();
  element = html("div", { class: "gd-player" });
  #narration = html("div", { class: "gd-narration", "aria-live": "polite", tabindex: 0 });
  #actions = html("div", { class: "gd-actions" });
  #life = new AbortController();
  #timer = 0;
  #addressTimer = 0;
  #aside = false;

  /**
   * @param {HTMLElement} parent
   * @param {string} css
   * @param {Lesson} lesson
   * @param {(wish: Wish) => void} [request] asks the server for another lesson, if there is one
   */
  constructor(parent, css, lesson, request) {
    const { signal } = this.#life;
    this.lesson = lesson;
    this.request = request;
    this.wishes = new Wishes(request);
    this.stage = new Stage({
      theme: this.theme,
      click: (ref) => (this.quiz.asking ? this.quiz.choose(this.quiz.option(ref)) : this.open(ref)),
      clickable: (ref) => (this.quiz.asking ? this.quiz.option(ref) >= 0 : this.usable(ref)),
      change: request && ((settings) => (this.atEnd || this.go(0), request({ settings }))),
    });
    this.quiz = new Quiz(this);
    this.controls = new Controls(this);
    this.toolbar = new Toolbar(this, signal);
    const underStage = html("div", { class: "gd-under" }, this.stage.legend, this.#actions);
    const footer = html("div", { class: "gd-footer" }, this.#narration, this.controls.element);
    this.element.append(html("style", {}, css), this.toolbar.element, this.stage.element, underStage, footer);
    parent.append(this.element);
    listenToKeys(this, signal);
    window.addEventListener("hashchange", () => location.hash.startsWith("#step=") && this.goTo(addressedStep()), { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.followTheme(), { signal });
    this.followTheme();
    this.#take(lesson, findStep(lesson.steps, addressedStep()));
  }

  get atEnd() {
    return this.step === this.lesson.steps.length - 1;
  }

  followTheme() {
    if (!this.theme.follow(this.element.parentElement ?? this.element)) return;
    this.element.classList.toggle("gd-dark", this.theme.dark);
    this.stage.refresh();
  }

  /**
   * Play another lesson, from the same place if it continues this one's thread.
   * @param {Lesson} lesson
   */
  load(lesson) {
    const continues = lesson.thread && lesson.thread === this.lesson.thread;
    this.#take(lesson, !continues ? 0 : this.atEnd ? Infinity : this.step);
  }

  /**
   * @param {Lesson} lesson
   * @param {number} step
   */
  #take(lesson, step) {
    const { request } = this;
    this.lesson = lesson;
    this.theme.roles = lesson.roles;
    this.controls.load(lesson.steps);
    this.quiz.load(lesson.steps);
    this.toolbar.load(lesson);
    const actions = request ? lesson.actions.map((a) => button({}, () => this.wishes.inTurn(() => this.#act(a.label)), ...typeset(a.label))) : [];
    const focused = [...this.#actions.children].findIndex((action) => action === document.activeElement);
    this.#actions.replaceChildren(...actions);
    actions[Math.min(focused, actions.length - 1)]?.focus({ preventScroll: true });
    this.stage.load(lesson, lesson.steps[Math.min(step, lesson.steps.length - 1)].frame);
    this.go(step);
  }

  /**
   * Stop playing and show a step.
   * @param {number} step
   * @param {Node[]} before what to say before its sentence
   */
  go(step, ...before) {
    this.#pause();
    this.#show(step, before);
  }

  /** @param {string} name of a step, as a link gives it */
  goTo(name) {
    this.go(findStep(this.lesson.steps, name));
  }

  /**
   * @param {number} wanted
   * @param {Node[]} before
   */
  #show(wanted, before) {
    const step = Math.max(0, Math.min(this.lesson.steps.length - 1, wanted));
    const { say, line = "", note } = this.lesson.steps[step];
    this.element.classList.toggle("gd-moving", Math.abs(step - this.step) === 1);
    this.step = step;
    this.element.dataset.step = this.lesson.steps[step].id;
    this.#aside = false;
    this.quiz.leave();
    this.stage.select([]);
    this.stage.show(this.lesson.steps[step], line);
    this.#narration.replaceChildren(
      ...before,
      html("p", {}, ...(line ? [html("b", { class: "gd-badge" }, line), " "] : []), ...typeset(say)),
      note && !before.length ? html("p", { class: "gd-note" }, ...typeset(note)) : "",
    );
    this.controls.show(step, !!this.#timer);
    this.writeAddress();
  }

  /** Keep the step in the address. Browsers limit how often that may change, so a burst of steps writes it once. */
  writeAddress() {
    clearTimeout(this.#addressTimer);
    const write = () => {
      const { steps } = this.lesson;
      if (findStep(steps, addressedStep()) !== this.step) addressStep(steps[this.step].id);
    };
    this.#addressTimer = setTimeout(write, this.#timer ? 400 : 60);
  }

  /**
   * Show a frame that is not a step, such as a question's.
   * @param {number} step
   * @param {Moment} moment
   * @param {Node[]} words
   */
  interrupt(step, moment, ...words) {
    this.step = step;
    this.#pause();
    this.stage.show(moment, "");
    this.#narration.replaceChildren(...words);
  }

  /** @param {string} text */
  remark(text) {
    this.go(this.step, html("p", { class: "gd-miss" }, text));
  }

  /**
   * Whether a click on this would do something.
   * @param {string} ref
   */
  usable(ref) {
    const target = this.lesson.targets[ref];
    return !!target && (target.frame !== undefined || !!this.request);
  }

  /** @param {string} ref */
  open(ref) {
    this.wishes.inTurn(() => this.#follow(ref));
  }

  /** @param {string} ref */
  #follow(ref) {
    const { settings, frame, about, say = "" } = this.lesson.targets[ref] ?? {};
    if (settings && this.request) return this.wishes.send({ settings });
    if (frame === undefined) return;
    this.quiz.leave();
    const back = button({ class: "gd-back" }, () => this.go(this.step), this.lesson.steps.length > 1 ? `Back to step ${this.step}` : "Back");
    this.interrupt(this.step, { frame, about }, html("p", {}, back, ...typeset(say)));
    this.#aside = true;
  }

  /** @param {string} label of one of the lesson's buttons, if it still has that one */
  #act(label) {
    const action = this.lesson.actions.find((a) => a.label === label);
    if (action) this.wishes.send(action);
  }

  next() {
    if (!this.quiz.intercept(this.step + 1)) this.go(this.step + 1);
  }

  previous() {
    this.go(this.#aside || this.quiz.asking ? this.step : this.step - 1);
  }

  /** Go to the next step that is not inside a deeper call or loop, skipping the one that comes next if need be. */
  stepOver() {
    const { steps } = this.lesson;
    const depth = steps[this.step].depth ?? 0;
    const after = steps.findIndex((step, i) => i > this.step && (step.depth ?? 0) <= depth);
    this.go(after < 0 ? Infinity : after);
  }

  escape() {
    if (this.#aside || this.quiz.asking) this.go(this.step);
    else this.toolbar.toggleProjector(false);
  }

  togglePlay() {
    if (this.#timer) return this.#pause();
    if (this.atEnd) this.go(0);
    const tick = () => {
      if (this.quiz.intercept(this.step + 1)) return;
      // A longer sentence gets longer to be read.
      const words = plain(this.lesson.steps[this.step + 1]?.say ?? "").length;
      this.#timer = setTimeout(tick, (700 + 9 * words) / this.controls.speed);
      this.#show(this.step + 1, []);
      if (this.atEnd) this.#pause();
    };
    this.#timer = setTimeout(tick, 150);
    this.controls.show(this.step, true);
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.controls.show(this.step, false);
  }

  destroy() {
    this.#pause();
    clearTimeout(this.#addressTimer);
    this.wishes.stop();
    this.#life.abort();
    this.stage.destroy();
    this.element.remove();
  }
}
