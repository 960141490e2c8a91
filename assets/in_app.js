// The player as a Streamlit component. Streamlit calls this on every rerun that changes the data.

import { Player } from "./player/player.js";

/** @type {WeakMap<HTMLElement, {player: Player, lesson: string}>} */
const mounted = new WeakMap();

/** @param {Mounting<{lesson: string, css: string}>} mounting */
export function mount({ data, parentElement, setTriggerValue }) {
  const known = mounted.get(parentElement);
  if (known) {
    if (known.lesson !== data.lesson) known.player.load(JSON.parse(data.lesson));
    known.lesson = data.lesson;
    known.player.writeAddress();
    return;
  }
  const player = new Player(parentElement, data.css, JSON.parse(data.lesson), (settings, page) => setTriggerValue("request", { settings, page }));
  mounted.set(parentElement, { player, lesson: data.lesson });
  // Streamlit tells a component neither of a new theme nor reliably of its removal, so both are watched for.
  const watcher = new MutationObserver(() => {
    if (parentElement.isConnected) return;
    watcher.disconnect();
    themeWatcher.disconnect();
    mounted.delete(parentElement);
    player.destroy();
  });
  watcher.observe(document.body, { childList: true, subtree: true });
  const themeWatcher = new MutationObserver(() => player.followTheme());
  themeWatcher.observe(parentElement.closest(".stApp") ?? document.body, { attributeFilter: ["class"] });
}
