// Predict mode: asks a step's question before the step is shown, keeps the score, and offers the misses again.

import { button, html } from "../common/dom.js";
import { typeset } from "../common/text.js";

export class Quiz {
  on = false;
  /** @type {Map<number, boolean>} whether the latest answer at each step was right */
  #results = new Map();
  /** @type {number[]} */
  #retrying = [];
  /** @type {{step: number, question: Question, chosen: Set<number>, buttons: HTMLElement[]} | undefined} */
  #open;
  #switch = button({ "aria-pressed": false, title: "Stop before each decision and ask (P)" }, () => this.toggle(), "Predict");
  #score = html("span", { class: "gd-score" });
  #retry = button({}, () => this.#retryMisses(), "Retry misses");
  element = html("span", { class: "gd-quiz" }, this.#score, this.#retry, this.#switch);

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
  }

  get asking() {
    return !!this.#open;
  }

  /** @param {Step[]} steps */
  load(steps) {
    this.element.hidden = !steps.some((step) => step.question);
    this.#results.clear();
    this.leave();
    this.#showScore();
  }

  toggle() {
    this.on = !this.on;
    this.#switch.ariaPressed = String(this.on);
    this.#showScore();
    if (this.#open) this.player.go(this.player.step);
  }

  /** The user went somewhere else. */
  leave() {
    this.#open = undefined;
    this.#retrying = [];
  }

  /**
   * Ask the question that stands before a step, or the next miss, if there is one. Asking again skips it.
   * @param {number} step
   */
  intercept(step) {
    if (!this.on) return false;
    const missed = this.#retrying.shift();
    if (missed === undefined && (this.#open || this.#results.has(step))) return false;
    const question = this.player.lesson.steps[missed ?? step]?.question;
    if (question) this.#ask(missed ?? step, question);
    return !!question;
  }

  /**
   * @param {number} step
   * @param {Question} question
   */
  #ask(step, question) {
    const buttons = question.options.map(({ label }, i) =>
      button({ "aria-pressed": question.several ? false : undefined }, () => this.choose(i), ...typeset(label)),
    );
    const check = question.several ? [button({ class: "gd-primary" }, () => this.#judge(), "Check")] : [];
    const hint = question.options.some(({ ref }) => ref) ? [html("span", { class: "gd-quiet" }, "or click in the picture")] : [];
    const options = html("div", { class: "gd-options", role: "group", "aria-label": "Answers" }, ...buttons, ...check, ...hint);
    this.#open = { step, question, chosen: new Set(), buttons };
    this.player.interrupt(step - 1, question, html("p", {}, html("b", { class: "gd-badge" }, "Predict"), " ", ...typeset(question.prompt)), options);
    options.tabIndex = -1;
    options.focus({ preventScroll: true });
  }

  /** @param {string} ref */
  option(ref) {
    return this.#open?.question.options.findIndex((option) => ref && option.ref === ref) ?? -1;
  }

  /** @param {number} i */
  choose(i) {
    if (!this.#open?.question.options[i]) return false;
    const { question, chosen, buttons } = this.#open;
    if (!chosen.delete(i)) chosen.add(i);
    if (!question.several) {
      this.#judge();
    } else {
      buttons[i].ariaPressed = String(chosen.has(i));
      this.player.stage.select([...chosen].map((j) => question.options[j].ref));
    }
    return true;
  }

  #judge() {
    if (!this.#open) return;
    const { step, question, chosen } = this.#open;
    const faults = question.options.filter(({ right }, i) => (chosen.has(i) ? !right : right && question.several));
    this.#results.set(step, !faults.length);
    const verdict = faults.length ? `✗ Not quite. ${faults[0].why}` : "✓ Right.";
    const waiting = this.#retrying;
    this.player.go(step, html("p", { class: faults.length ? "gd-miss" : "gd-hit" }, ...typeset(verdict)));
    this.#retrying = waiting;
    this.#showScore();
  }

  #misses() {
    return [...this.#results].filter(([, right]) => !right).map(([step]) => step).sort((a, b) => a - b);
  }

  #retryMisses() {
    this.#retrying = this.#misses();
    this.intercept(0);
  }

  #showScore() {
    const misses = this.#misses().length;
    this.#score.textContent = this.on ? `Score ${this.#results.size - misses} / ${this.#results.size}` : "";
    this.#retry.hidden = !this.on || !misses;
  }
}
