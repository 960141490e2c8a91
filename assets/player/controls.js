// The transport bar: buttons, the scrubber with its chapters, and the speed.

import { button, html, iconButton } from "../common/dom.js";
import { plain, typeset } from "../common/text.js";

const PLAY = "M8 5v14l11-7z";
const PAUSE = "M6 5h4v14H6zm8 0h4v14h-4z";
const SPEEDS = [0.5, 1, 2, 4, 10];

export class Controls {
  #scrubber = html("input", { type: "range", min: 0, step: 1, "aria-label": "Step" });
  #chapters = html("div", { class: "gd-chapters" });
  #counter = html("span", { class: "gd-counter" });
  #speed = html("select", { "aria-label": "Speed" }, ...SPEEDS.map((s) => html("option", { value: s, selected: s === 1 || undefined }, `${s}×`)));
  /** @type {number[]} */
  #starts = [];

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    this.play = iconButton("Play", PLAY, () => player.togglePlay());
    this.play.classList.add("gd-primary");
    this.element = html(
      "div",
      { class: "gd-controls", role: "group", "aria-label": "Playback" },
      iconButton("First step", "M6 5h2v14H6zm13 0v14l-10-7z", () => player.go(0)),
      iconButton("Previous step", "M15.5 4.5 17.5 6.5 12 12l5.5 5.5-2 2L8 12z", () => player.previous()),
      this.play,
      iconButton("Next step", "M8.5 4.5 6.5 6.5 12 12l-5.5 5.5 2 2L16 12z", () => player.next()),
      iconButton("Step over", "M3 13a9 9 0 0 1 15.5-4.5L21 6v7h-7l2.8-2.8A6.6 6.6 0 0 0 5.4 13zm6.5 4a2.5 2.5 0 1 1 5 0 2.5 2.5 0 0 1-5 0z", () => player.stepOver()),
      iconButton("Last step", "M16 5h2v14h-2zM5 5v14l10-7z", () => player.go(Infinity)),
      html("div", { class: "gd-scrubber" }, this.#scrubber, this.#chapters),
      this.#counter,
      this.#speed,
    );
    this.#scrubber.addEventListener("input", () => player.go(this.#scrubber.valueAsNumber));
  }

  get speed() {
    return Number(this.#speed.value);
  }

  /** @param {Step[]} steps */
  load(steps) {
    this.element.hidden = steps.length < 2;
    this.#scrubber.max = String(steps.length - 1);
    this.#starts = steps.flatMap((step, i) => (step.chapter ? [i] : []));
    this.#chapters.replaceChildren(...this.#starts.map((start, i) => {
      const name = plain(steps[start].chapter ?? "");
      const length = (this.#starts[i + 1] ?? steps.length) - start;
      return button({ style: `flex-grow: ${length}`, title: name }, () => this.player.go(start), ...typeset(steps[start].chapter ?? ""));
    }));
  }

  /**
   * @param {number} step
   * @param {boolean} playing
   */
  show(step, playing) {
    this.#scrubber.value = String(step);
    this.#counter.textContent = `${step} / ${this.#scrubber.max}`;
    const chapter = this.#starts.findLastIndex((start) => start <= step);
    [...this.#chapters.children].forEach((element, i) => (element.ariaCurrent = i === chapter ? "true" : null));
    this.play.ariaLabel = this.play.title = playing ? "Pause" : "Play";
    this.play.querySelector("path")?.setAttribute("d", playing ? PAUSE : PLAY);
  }
}
