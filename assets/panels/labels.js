// The words on a picture. The most telling are placed first, and any that would cover others are left out.

import { bold, plain, svgText, textWidth } from "../common/text.js";
import { SIDES, Space, around, inside, labelSpots } from "./layout.js";

/** @typedef {import("./layout.js").Placed} Placed */
/** @typedef {import("./scene.js").Camera} Camera */
/** @typedef {import("../common/theme.js").Theme} Theme */
/** @typedef {{mark: Mark, a: Placed, b: Placed, along: (t: number) => XY}} Link */
/** @typedef {{rank: number, texts: string[], colour: string, spots: (w: number) => XY[], onLine?: boolean}} Label */

/** The lengths at which a label is tried. */
const LABEL_LENGTHS = [30, 14];
/** Among more nodes than this, those that are not in play go without labels. */
const CROWD = 40;

/**
 * Cut from the middle, since long names tend to differ at their ends.
 * @param {string} text
 * @param {number} most
 */
function shorten(text, most) {
  const letters = [...text];
  if (text !== plain(text) || letters.length <= most) return text;
  return [...letters.slice(0, most / 2), "…", ...letters.slice(1 - most / 2)].join("");
}

/**
 * @param {Mark} mark
 * @param {Camera} camera
 * @param {Theme} theme
 * @returns {Label}
 */
function freeText({ at = [], side, text = "", role }, { project, font, clip }, theme) {
  const [x, y] = project(at);
  const [dx, dy] = side ? SIDES[side] : [0, 0];
  const h = font + 2;
  /** @type {Label["spots"]} */
  const spots = (w) => {
    const centre = Math.max(clip.x + w / 2 + 0.5, Math.min(clip.x + clip.w - w / 2 - 1, x + dx * (w / 2 + 2)));
    return inside(clip, [x, y]) ? [0, -1, 1].map((shift) => [centre, y + dy * (h / 2 + 2) + shift * h]) : [];
  };
  return { rank: -1, texts: [text], colour: theme.words(role), spots };
}

/**
 * @param {Placed[]} nodes
 * @param {Link[]} links
 * @param {Camera} camera
 * @param {Theme} theme
 * @returns {Label[]}
 */
function nodeLabels(nodes, links, { font, beneath }, theme) {
  /** @type {Map<Placed, number[]>} */
  const angles = new Map();
  for (const { a, b } of links) {
    for (const [from, to] of [[a, b], [b, a]]) {
      const angle = Math.atan2(to.at[1] - from.at[1], to.at[0] - from.at[0]);
      angles.get(from)?.push(angle) ?? angles.set(from, [angle]);
    }
  }
  return nodes.flatMap((node) => {
    const { mark } = node;
    const name = mark.label ?? (node.lines.length || !beneath ? "" : (mark.text ?? ""));
    const note = mark.note ? bold(mark.note) : "";
    const shrunk = !beneath && mark.text && !node.boxed;
    const quiet = mark.role === "faint" ? shrunk || nodes.length > CROWD : shrunk && !mark.role;
    if (!(name || note) || quiet || (node.r > 0 && node.r < 2.5)) return [];
    const solid = theme.paint(mark.role).tint > 0.6;
    const named = LABEL_LENGTHS.map((most) => [shorten(name, most), note].filter(Boolean).join(": "));
    return {
      rank: mark.focus ? 0 : solid ? 1 : mark.role === "faint" ? 6 : note ? 3 : 4,
      texts: [...new Set([...named, note])].filter(Boolean),
      colour: theme.words(mark.role),
      spots: (/** @type {number} */ w) => labelSpots(node, w, font + 2, angles.get(node) ?? []),
    };
  });
}

/**
 * How far along an arrow its label can stand and leave the head in view.
 * @param {Placed} a
 * @param {Placed} b
 */
function nearTip(a, b) {
  return Math.max(0.5, 1 - (b.h / 2 + 20) / Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]));
}

/**
 * @param {Link[]} links
 * @param {Theme} theme
 * @returns {Label[]}
 */
function edgeLabels(links, theme) {
  return links.filter(({ mark }) => mark.label && mark.role !== "faint").map(({ mark, a, b, along }) => ({
    rank: mark.role || links.length < CROWD ? 2 : 5,
    texts: [mark.label ?? ""],
    colour: mark.role ? theme.words(mark.role) : theme.paint().stroke,
    // A curved edge passes a vertex at its middle, and a long arrow passes much else.
    spots: () => (mark.arrow ? [nearTip(a, b), 0.6, 0.5] : mark.bend ? [0.3, 0.7, 0.5] : [0.5, 0.4, 0.6, 0.3, 0.7]).map(along),
    onLine: true,
  }));
}

/**
 * @param {{nodes: Placed[], links: Link[], texts: Mark[], areas: {mark: Mark, rect?: Rect}[]}} content
 * @param {Camera} camera
 * @param {Theme} theme
 * @returns {Figure[]}
 */
export function labels({ nodes, links, texts, areas }, camera, theme) {
  const { font, clip } = camera;
  const space = new Space(clip);
  for (const node of nodes) space.take(around(node.at, node.w, node.h));
  const wanted = [
    ...texts.map((mark) => freeText(mark, camera, theme)),
    ...nodeLabels(nodes, links, camera, theme),
    ...edgeLabels(links, theme),
  ];
  for (const { mark, rect } of areas) {
    if (!rect || !mark.text || textWidth(mark.text, font) + 2 > rect.w || font + 2 > rect.h) continue;
    wanted.push({ rank: 2, texts: [mark.text], colour: theme.ink, spots: () => [[rect.x + rect.w / 2, rect.y + rect.h / 2]] });
  }
  return wanted.sort((a, b) => a.rank - b.rank).flatMap(({ texts, colour, spots, onLine }) => {
    for (const text of texts) {
      const w = textWidth(text, font) + 2;
      const at = space.claim(spots(w), w, font + 2);
      if (!at) continue;
      const { x, y, w: width, h: height } = around(at, w + 2, font + 1);
      /** @type {Figure[]} */
      const backing = onLine ? [["rect", { x, y, width, height, rx: 4, fill: theme.paper }]] : [];
      return [...backing, svgText(text, at, font, colour, !onLine)];
    }
    return [];
  });
}
