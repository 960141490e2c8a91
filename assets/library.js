// A Streamlit component that only delivers a library. Kept apart from the lesson, it crosses the wire once.

import { provide } from "./common/libraries.js";

/** @param {Mounting<Uint8Array>} mounting the library's name, a line break and its source */
export function mount({ data }) {
  const decode = (/** @type {Uint8Array} */ bytes) => new TextDecoder().decode(bytes);
  const end = data.indexOf(10);
  provide(decode(data.subarray(0, end)), () => decode(data.subarray(end)));
}
