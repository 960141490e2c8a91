// The player in an exported file, where the lesson, the style and the libraries are blocks of JSON in the page.

import { offer } from "./common/libraries.js";
import { Player } from "./player/player.js";

export function mount() {
  const block = (/** @type {Element | null} */ element) => JSON.parse(element?.textContent ?? "");
  for (const element of document.querySelectorAll("script[data-library]")) {
    offer(element.getAttribute("data-library") ?? "", async () => new Function(block(element)).call(window));
  }
  const [css, lesson] = ["style", "lesson"].map((id) => block(document.getElementById(id)));
  new Player(document.querySelector("main") ?? document.body, css, lesson);
}
