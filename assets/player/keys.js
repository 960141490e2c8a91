// The keyboard, and the overlay that lists it.

import { html, openDialog } from "../common/dom.js";

/** @typedef {import("./player.js").Player} Player */

/** @type {[keys: string[], shown: string, meaning: string, act: (player: Player) => void][]} */
const KEYS = [
  [[" "], "Space", "Play or pause", (player) => player.togglePlay()],
  [["ArrowRight", "PageDown"], "→ or Page Down", "Next step", (player) => player.next()],
  [["ArrowLeft", "PageUp"], "← or Page Up", "Previous step", (player) => player.previous()],
  [["o"], "O", "Step over a recursive call or a loop", (player) => player.stepOver()],
  [["Home"], "Home", "First step", (player) => player.go(0)],
  [["End"], "End", "Last step", (player) => player.go(Infinity)],
  [["p"], "P", "Predict mode; 1 to 9 answer a question", (player) => player.quiz.toggle()],
  [["t"], "T", "Pictures as text", (player) => player.toolbar.toggleText()],
  [["f"], "F", "Projector mode", (player) => player.toolbar.toggleProjector()],
  [["Escape"], "Esc", "Back to the step", (player) => player.escape()],
  [["?"], "?", "This list", (player) => showHelp(player.element)],
];

/** @param {HTMLElement} parent */
export function showHelp(parent) {
  const rows = KEYS.map(([, shown, meaning]) => html("tr", {}, html("th", {}, html("kbd", {}, shown)), html("td", {}, meaning)));
  const pointer = "Point at anything to light up its twins in the other panels. Scroll over a tree or a graph to zoom, and drag to pan.";
  openDialog(parent, "Keys", html("table", {}, html("tbody", {}, ...rows)), html("p", {}, pointer));
}

/**
 * Whether the focused element has its own use for the key.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} root
 */
function spokenFor({ target, key }, root) {
  if (!(target instanceof HTMLElement)) return false;
  if (root.contains(target) && target.matches("input[type=range]")) return false;
  if (target.matches("input[type=radio], input[type=checkbox], select") && key.startsWith("Page")) return false;
  const typing = "input, textarea, select, dialog, canvas, [contenteditable], [role=dialog], [role=slider], [role=listbox], [role=tab]";
  return !!target.closest(typing) || (key === " " && !!target.closest("button, summary"));
}

/**
 * @param {Player} player
 * @param {AbortSignal} signal
 */
export function listenToKeys(player, signal) {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || spokenFor(event, player.element)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const act = KEYS.find(([keys]) => keys.includes(key))?.[3];
    if (act) act(player);
    else if (!/^[1-9]$/.test(key) || !player.quiz.choose(Number(key) - 1)) return;
    event.preventDefault();
    event.stopPropagation();
  }, { signal, capture: true });
}
