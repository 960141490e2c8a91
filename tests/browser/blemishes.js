// Labels that overlap or are under 12 px, and words that are cut off.
() => {
  const all = (selector) => [...document.querySelectorAll(`.gd-player :is(${selector})`)].filter((e) => e.checkVisibility());
  const found = [];
  const labels = all('svg text').filter((e) => e.textContent.trim()).map((e) => [e.textContent, e.getBoundingClientRect()]);
  labels.forEach(([text, a], i) => labels.slice(0, i).forEach(([other, b]) => {
    const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
    if (across > 1 && down > 6) found.push(`${text} overlaps ${other}`);
  }));
  for (const e of all('text, tspan, td, th, li, p, sub, button')) {
    if (e.textContent.trim() && parseFloat(getComputedStyle(e).fontSize) < 12) found.push(`${e.textContent} is small`);
  }
  for (const e of all('.gd-caption, .gd-scrolls')) if (e.scrollWidth > e.clientWidth + 1) found.push(`${e.textContent} is too wide`);
  for (const e of all('.gd-narration')) if (e.scrollHeight > e.clientHeight + 1) found.push(`${e.textContent} is too long`);
  return found;
}
