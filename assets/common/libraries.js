// Hands plotly.js and vis-network to the panels that need them, whichever arrives first.

/** @param {string} name */
function entry(name) {
  window.graphdistLibraries ??= {};
  return (window.graphdistLibraries[name] ??= { waiting: [] });
}

/**
 * Offer a library's source. It runs once, when it is first wanted, as a CommonJS module, which keeps our reference private.
 * @param {string} name
 * @param {() => string} source
 */
export function provide(name, source) {
  const library = Object.assign(entry(name), { source });
  if (library.value || !library.waiting.length) return;
  const module = { exports: {} };
  new Function("module", "exports", "define", source())(module, module.exports);
  hold(name, module.exports);
}

/**
 * Hand over a library that is already loaded.
 * @param {string} name
 * @param {unknown} value
 */
export function hold(name, value) {
  const library = Object.assign(entry(name), { value });
  for (const use of library.waiting.splice(0)) use(value);
}

/** @param {string} name */
export function isLoaded(name) {
  return !!entry(name).value;
}

/**
 * @param {string} name
 * @returns {Promise<any>}
 */
export function library(name) {
  const { value, waiting, source } = entry(name);
  if (value) return Promise.resolve(value);
  return new Promise((resolve) => {
    waiting.push(resolve);
    if (source) provide(name, source);
  });
}
