// Hands plotly.js and vis-network to the panels that need them, whichever arrives first.

/** @param {string} name */
function entry(name) {
  window.graphdistLibraries ??= {};
  return (window.graphdistLibraries[name] ??= { waiting: [] });
}

/**
 * Run a library's source once. It is loaded as a CommonJS module, which keeps our reference private.
 * @param {string} name
 * @param {() => string} source
 */
export function provide(name, source) {
  const library = entry(name);
  if (library.value) return;
  const module = { exports: {} };
  new Function("module", "exports", "define", source())(module, module.exports);
  library.value = module.exports;
  for (const use of library.waiting.splice(0)) use(library.value);
}

/**
 * @param {string} name
 * @returns {Promise<any>}
 */
export function library(name) {
  const { value, waiting } = entry(name);
  return new Promise((resolve) => (value ? resolve(value) : waiting.push(resolve)));
}
