// Outlines as SVG paths. The node shapes match vis-network's, so that a role looks alike in every panel.

/** How far each shape's corners reach, when a dot of the same weight has radius 1. */
/** @type {Record<string, number>} */
export const REACH = { dot: 1, square: 1.3, diamond: 1.3, triangle: 1.5, triangleDown: 1.5, hexagon: 1.12, star: 1.45 };

/** @type {Record<string, [number, number]>} the number of corners, and the angle of the first in degrees */
const CORNERS = {
  square: [4, 45],
  diamond: [4, 0],
  triangle: [3, -90],
  triangleDown: [3, 90],
  hexagon: [6, 0],
  star: [10, -90],
};

/** @param {number[][]} points */
export function polyline(points) {
  return points.map(([x, y], i) => `${i ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

/**
 * @param {string} shape
 * @param {XY} centre
 * @param {number} r
 */
export function glyph(shape, [x, y], r) {
  if (!CORNERS[shape]) return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
  const [corners, first] = CORNERS[shape];
  const points = Array.from({ length: corners }, (_, i) => {
    const angle = ((first + (360 * i) / corners) * Math.PI) / 180;
    const reach = r * REACH[shape] * (shape === "star" && i % 2 ? 0.5 : 1);
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return polyline(points) + "Z";
}

/**
 * @param {XY} from
 * @param {XY} tip
 */
export function arrowhead(from, [x, y]) {
  const angle = Math.atan2(y - from[1], x - from[0]);
  const barb = (/** @type {number} */ turn) => [x - 9 * Math.cos(angle + turn), y - 9 * Math.sin(angle + turn)];
  return polyline([barb(0.45), [x, y], barb(-0.45)]) + "Z";
}
