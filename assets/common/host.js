// Streamlit tells a component neither of a new theme nor reliably of its removal, so both are watched for.

/**
 * @param {HTMLElement} element the component's parent
 * @param {() => void} themeChanged
 * @param {() => void} removed
 */
export function watchHost(element, themeChanged, removed) {
  const themeWatcher = new MutationObserver(themeChanged);
  themeWatcher.observe(element.closest(".stApp") ?? document.body, { attributeFilter: ["class"] });
  const watcher = new MutationObserver(() => {
    if (element.isConnected) return;
    watcher.disconnect();
    themeWatcher.disconnect();
    removed();
  });
  watcher.observe(document.body, { childList: true, subtree: true });
}
