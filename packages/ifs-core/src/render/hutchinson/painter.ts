import { type Cloud, STRIDE } from '../../attractor/cloud.js';
import { compose, pack } from '../../maps/affine.js';
import { packColour } from '../../picture/palette.js';
import { mayFollow, type System } from '../../systems/system.js';
import { type Canvas, cellBox } from '../common/canvas.js';
import { inksFor, type RenderOptions, type Style } from '../common/options.js';
import type { Piece } from '../common/pieces.js';
import { type Start, sampleStart } from './start.js';

/** Samples of a start lie this many cells apart, so that even a turned grid of them misses no cell. */
const START_STEP = 0.6;
/** So few points are drawn as dots that can be seen. */
const FEW_POINTS = 10_000;

/** Draws the pieces of Hutchinson iteration on cells. */
export class Painter {
  readonly cells: Int32Array;
  private readonly inks: number[];
  /** A picture keeps its own colours, unless others are asked for. */
  private readonly ownColours: boolean;
  /** The side of the square that a point is drawn as, in cells. */
  private readonly brush: number;

  constructor(
    private readonly system: System,
    private readonly canvas: Canvas,
    style: Style,
    { from, start = from && 'point', depth = Infinity, colour }: RenderOptions,
  ) {
    this.cells = new Int32Array(canvas.columns * canvas.rows);
    this.inks = inksFor(system.maps.length, style).map((ink) => packColour(ink));
    this.ownColours =
      typeof start === 'object' && depth < Infinity && style.colour !== 'mask' && colour !== 'map';
    const thin = depth < Infinity && (start === 'point' || start === 'line');
    const dots = start === 'point' && system.maps.length ** depth <= FEW_POINTS && style.colour !== 'mask';
    this.brush = thin ? canvas.antialias * (dots ? 3 : 1) : 1;
  }

  paintStart(piece: Piece, start: Start): void {
    const reach = { step: START_STEP, window: cellBox(this.canvas) };
    sampleStart(start, compose(piece.map, start.place), reach, (x, y, _, colour) =>
      this.paint(x, y, piece.outer, colour),
    );
  }

  paintCloud({ map, inner, outer }: Piece, { points, size }: Cloud): void {
    const [a, b, c, x0, d, e, f, y0] = pack([map]);
    for (let at = 0; at < STRIDE * size; at += STRIDE) {
      const last = points[at + 3] | 0;
      if (!mayFollow(this.system, last, inner)) continue;
      const x = points[at];
      const y = points[at + 1];
      const z = points[at + 2];
      this.paint(
        a * x + b * y + c * z + x0,
        d * x + e * y + f * z + y0,
        outer < 0 ? last : outer,
        points[at + 4],
      );
    }
  }

  private paint(x: number, y: number, map: number, ownColour: number): void {
    const { cells, brush, inks } = this;
    const { columns, rows } = this.canvas;
    if (!(x >= 0 && y >= 0 && x < columns && y < rows)) return;
    const colour = this.ownColours ? ownColour : inks[map < 0 ? inks.length - 1 : map];
    cells[(y | 0) * columns + (x | 0)] = colour;
    if (brush === 1) return;
    const [left, top] = [Math.round(x - brush / 2), Math.round(y - brush / 2)];
    for (let row = Math.max(0, top); row < Math.min(rows, top + brush); row++) {
      cells.fill(colour, row * columns + Math.max(0, left), row * columns + Math.min(columns, left + brush));
    }
  }
}
