// The site's own files. A page's address is in the site's folder or one below, and that is all that is known of the host.

/** @type {Manifest} */
export const manifest = JSON.parse(document.getElementById("manifest")?.textContent ?? "");

const own = manifest.page === "Home" ? "" : `(${manifest.page}/?)?`;
export const root = location.origin + location.pathname.replace(new RegExp(`/${own}(index\\.html)?$`), "/");

/**
 * Fetch each file once, though the first script of a page and the main one both ask. A failure is not kept.
 * @template T
 * @param {string} path
 * @param {(address: string) => Promise<T>} get
 * @returns {Promise<T>}
 */
function once(path, get) {
  const files = (window.graphdistFiles ??= {});
  return (files[path] ??= get(root + path).catch((error) => {
    delete files[path];
    throw error;
  }));
}

/** @param {string} path */
export function text(path) {
  return once(path, async (address) => {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return response.text();
  });
}

/**
 * Run a script, or apply a style sheet. As an element, a script is compiled off the page's thread while it arrives.
 * @param {string} path
 * @returns {Promise<unknown>}
 */
export function include(path) {
  return once(path, (address) => new Promise((onload, onerror) => {
    const element = path.endsWith(".css")
      ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: address })
      : Object.assign(document.createElement("script"), { src: address });
    document.head.append(Object.assign(element, { onload, onerror }));
  }));
}
