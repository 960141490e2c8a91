// Predict mode: asks a step's question before the step is shown, keeps the score, and offers the misses again.

import { button, html } from "../common/dom.js";
import { typeset } from "../common/text.js";

/**
 * Whether the student typed this number. A comma may mark thousands, or decimals.
 * @param {string} typed
 * @param {string} written
 */
function isNumber(typed, written) {
  return readings(typed).includes(readings(written)[0]);
}

/** @param {string} text */
function readings(text) {
  const digits = text.replace(/\s/g, "").replace(/[−–]/g, "-").replace(/∞|inf(inity)?/i, "Infinity");
  const forms = [digits.replace(/,(?=\d{3}\b)/g, ""), digits.replace(",", ".")];
  return digits ? forms.map(Number).filter((value) => !Number.isNaN(value)) : [];
}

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
    this.player.narration.reserve(this.player.lesson, this.on);
  }

  toggle() {
    this.on = !this.on;
    this.#switch.ariaPressed = String(this.on);
    this.#showScore();
    this.player.narration.reserve(this.player.lesson, this.on);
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
    const { narration, route, stage, lesson } = this.player;
    const typed = question.otherwise !== undefined;
    const choices = typed ? [] : question.options;
    const buttons = choices.map(({ label }, i) =>
      button({ "aria-pressed": question.several ? false : undefined }, () => this.choose(i), ...typeset(label)),
    );
    const check = question.several ? [button({ class: "gd-primary" }, () => this.#judge(), "Check")] : [];
    const refs = choices.flatMap(({ ref }) => ref || []);
    const hint = refs.length ? [html("span", { class: "gd-quiet" }, "or click in the picture")] : [];
    const options = typed ? this.#field(question) : html("div", { role: "group" }, ...buttons, ...check, ...hint);
    Object.assign(options, { className: "gd-options", ariaLabel: "Answers", tabIndex: -1 });
    const prompt = html("p", {}, html("b", { class: "gd-badge" }, "Predict"), " ", narration.sentence(question.prompt, question.mentions));
    this.#open = { step, question, chosen: new Set(), buttons };
    route.reach(step);
    this.player.interrupt(route.before(step), { look: lesson.steps[step].look, ...question }, prompt, options);
    stage.bring(refs);
    // On a touch screen the keyboard would cover the picture.
    ((matchMedia("(hover: hover)").matches && options.querySelector("input")) || options).focus({ preventScroll: true });
  }

  /** @param {Question} question */
  #field({ options, otherwise = "" }) {
    const digits = options.every(({ label }) => /^[\d.,]+$/.test(label));
    const field = html("input", { type: "text", inputmode: digits ? "decimal" : "text", autocomplete: "off", "aria-label": "Your answer" });
    const problem = html("span", { class: "gd-miss", role: "alert" });
    const check = () => {
      if (!readings(field.value).length) return (problem.textContent = "Type a number, such as 12 or −2.5.");
      return this.#conclude(options.find(({ label }) => isNumber(field.value, label)) ?? { right: false, why: otherwise });
    };
    field.addEventListener("keydown", ({ key }) => key === "Enter" && check());
    return html("div", { role: "group" }, field, button({ class: "gd-primary" }, check, "Check"), problem);
  }

  /** @param {string} ref */
  option(ref) {
    return this.#open?.question.options.findIndex((option) => ref && option.ref === ref) ?? -1;
  }

  /** @param {number} i */
  choose(i) {
    if (!this.#open?.buttons[i]) return false;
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
    const { question: { options, several }, chosen } = this.#open;
    const fault = options.find(({ right }, i) => chosen.has(i) && !right) ?? options.find(({ right }, i) => several && right && !chosen.has(i));
    this.#conclude(fault ? { right: false, why: fault.why } : { right: true, why: several ? "" : options[[...chosen][0]].why });
  }

  /** @param {{right: boolean, why: string}} answer */
  #conclude({ right, why }) {
    if (!this.#open) return;
    const { step, question } = this.#open;
    this.#results.set(step, right);
    const wanted = question.options.filter((option) => option.right);
    const solution = wanted.length === 1 && !question.several ? ` The answer: ${wanted[0].label.replace(/\.$/, "")}.` : "";
    const verdict = right ? `✓ Right. ${why}` : `✗ Not quite. ${why}${solution}`;
    const waiting = this.#retrying;
    this.player.go(step, html("p", { class: right ? "gd-hit" : "gd-miss" }, ...typeset(verdict.trim())));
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
