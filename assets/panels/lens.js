// The part of a picture that fills its panel. It follows the action, unless the reader has zoomed or panned.

/**
 * The middle of the view, in shares of the whole picture, and how many times it is magnified.
 * @typedef {{x: number, y: number, zoom: number}} Sight
 */

/** @type {Sight} */
export const WHOLE = { x: 0.5, y: 0.5, zoom: 1 };
const MOST_ZOOM = 60;
const GLIDE_MILLISECONDS = 380;

/**
 * The nearest sight that shows nothing beyond the picture.
 * @param {Sight} sight
 */
export function confined({ x, y, zoom }) {
  const within = (/** @type {number} */ share) => Math.max(0.5 / zoom, Math.min(1 - 0.5 / zoom, share));
  return { x: within(x), y: within(y), zoom };
}

/**
 * From the pixels of the whole picture to those of a sight.
 * @param {Sight} sight
 * @param {Rect} clip
 * @returns {(at: XY) => XY}
 */
export function magnifier({ x, y, zoom }, clip) {
  const [dx, dy] = [clip.x + clip.w / 2 - zoom * (clip.x + x * clip.w), clip.y + clip.h / 2 - zoom * (clip.y + y * clip.h)];
  return (at) => [at[0] * zoom + dx, at[1] * zoom + dy];
}

export class Lens {
  /** What is on screen now. */
  sight = WHOLE;
  /** Where a glide ends. */
  goal = WHOLE;
  /** Whether the reader chose the sight. */
  own = false;
  #frame = 0;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.redraw = redraw;
  }

  get gliding() {
    return this.sight !== this.goal;
  }

  /** The view as a part of the whole picture. */
  get window() {
    const { x, y, zoom } = this.sight;
    return { x: x - 0.5 / zoom, y: y - 0.5 / zoom, w: 1 / zoom, h: 1 / zoom };
  }

  /** @param {Sight} sight */
  jump(sight) {
    cancelAnimationFrame(this.#frame);
    this.sight = this.goal = sight;
  }

  /** @param {Sight} goal */
  glide(goal) {
    if (goal === this.goal) return;
    const [from, started] = [this.sight, performance.now()];
    this.jump(from);
    this.goal = goal;
    const advance = () => {
      const time = (performance.now() - started) / GLIDE_MILLISECONDS;
      const eased = time * time * (3 - 2 * time);
      const mix = (/** @type {number} */ a, /** @type {number} */ b) => a + (b - a) * eased;
      // The view's sides move evenly, so whatever is in view at both ends stays in view on the way.
      this.sight = time >= 1 ? goal : { x: mix(from.x, goal.x), y: mix(from.y, goal.y), zoom: 1 / mix(1 / from.zoom, 1 / goal.zoom) };
      if (time < 1) this.#frame = requestAnimationFrame(advance);
      this.redraw();
    };
    // The step's own frame is painted first.
    this.#frame = requestAnimationFrame(() => (this.#frame = requestAnimationFrame(advance)));
  }

  /**
   * The reader's move: magnify by a factor, and bring what is at one pixel to another.
   * @param {XY} from
   * @param {XY} to
   * @param {number} factor
   * @param {Rect} clip
   * @returns {boolean} whether the view changed
   */
  steer(from, to, factor, clip) {
    const old = this.sight;
    const zoom = Math.max(1, Math.min(MOST_ZOOM, old.zoom * factor));
    if (zoom === 1 && old.zoom === 1) return false;
    const shift = (/** @type {number} */ i, /** @type {number} */ start, /** @type {number} */ size) =>
      ((from[i] - start) / size - 0.5) / old.zoom - ((to[i] - start) / size - 0.5) / zoom;
    this.jump(confined({ x: old.x + shift(0, clip.x, clip.w), y: old.y + shift(1, clip.y, clip.h), zoom }));
    this.own = true;
    this.#frame = requestAnimationFrame(this.redraw);
    return true;
  }
}
