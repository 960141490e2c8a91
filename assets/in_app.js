// The player as a Streamlit component. Streamlit calls this on every rerun that changes the data.

import { watchHost } from "./common/host.js";
import { restoreVersion } from "./player/address.js";
import { Player } from "./player/player.js";

/**
 * @typedef {object} Data
 * @property {string} lesson as JSON
 * @property {{id: string, step: string} | null} jump a step to go to, once for each id
 * @property {string} granted the id of the latest wish that the lesson reflects
 */

/** @type {WeakMap<HTMLElement, {player: Player, data: Data}>} */
const mounted = new WeakMap();

/** @param {Mounting<Data & {css: string}>} mounting */
export function mount({ data, parentElement, setTriggerValue }) {
  const known = mounted.get(parentElement);
  if (!known) restoreVersion();
  const player = known?.player ?? new Player(parentElement, data.css, JSON.parse(data.lesson), (wish) => setTriggerValue("wish", wish));
  mounted.set(parentElement, { player, data });
  if (known && known.data.lesson !== data.lesson) player.load(JSON.parse(data.lesson));
  if (data.jump && data.jump.id !== known?.data.jump?.id) player.goTo(data.jump.step);
  player.writeAddress();
  player.wishes.answered(data.granted);
  if (known) return;
  watchHost(parentElement, () => player.followTheme(), () => {
    mounted.delete(parentElement);
    player.destroy();
  });
}
