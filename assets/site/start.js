// Stands in each page. It asks at once for everything that the first picture needs.

import { firstLibraries, include, manifest, text } from "./files.js";

export function mount() {
  const [usual] = manifest.pages[manifest.page].views;
  Promise.all([include(manifest.style), include(manifest.script)]).catch(() => {
    document.body.prepend("graphdist could not be loaded. Check the connection, and load the page again.");
  });
  // The main script reports what fails here, when it asks again.
  Promise.allSettled([
    text(manifest.css.player),
    usual && !location.search && text(usual.file),
    usual && firstLibraries(usual),
  ]);
}
