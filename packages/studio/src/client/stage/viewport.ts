import { type AffineMap, affine, applyMap, type Point, type View } from '@fic/ifs-core';
import { computed, signal } from '@preact/signals';
import {
  centreOf,
  inPixels,
  type Size,
  scaled,
  sizeOf,
  viewAround,
  widenedTo,
} from '../../shared/geometry.js';

interface Rules {
  /** Attractors have y pointing up, and pictures have it pointing down. */
  yUp: boolean;
  /** The room left round the subject, as a share of its size. */
  margin: number;
  /** The least width of the plane that may fill a stage, given the subject's. */
  narrowest: (subject: number) => number;
}

/** How many times its own size the stage may show round the subject. */
const FARTHEST = 16;

/** Which part of a plane a stage shows. Screen positions are in CSS pixels from the stage's top left. */
export class Viewport {
  readonly size = signal<Size>({ width: 1, height: 1 });
  readonly pixelRatio = signal(1);
  /** The view that shows the subject whole. */
  readonly home = signal<View>([0, 0, 1, 1]);
  /** What stays in sight, whatever shape the stage takes. */
  readonly wanted = signal<View>([0, 0, 1, 1]);

  readonly view = computed(() => widenedTo(this.size.value, this.wanted.value));
  readonly devicePixels = computed(() => inPixels(scaled(this.size.value, this.pixelRatio.value)));
  /** Screen pixels to a unit of the plane. */
  readonly scale = computed(() => this.size.value.width / sizeOf(this.view.value).width);
  /** The magnification against `home`. */
  readonly zoom = computed(
    () => sizeOf(widenedTo(this.size.value, this.home.value)).width / sizeOf(this.view.value).width,
  );

  readonly toScreen = computed((): AffineMap => {
    const [[x0, y0, , y1], scale] = [this.view.value, this.scale.value];
    return this.rules.yUp
      ? affine(scale, 0, 0, -scale, -scale * x0, scale * y1)
      : affine(scale, 0, 0, scale, -scale * x0, -scale * y0);
  });

  constructor(private readonly rules: Rules) {}

  toPlane([x, y]: Point): Point {
    const [[x0, y0, , y1], scale] = [this.view.value, this.scale.value];
    return [x0 + x / scale, this.rules.yUp ? y1 - y / scale : y0 + y / scale];
  }

  /** Where a part of the plane lies on the screen. */
  place([x0, y0, x1, y1]: View): [left: number, top: number, width: number, height: number] {
    const [left, top] = applyMap(this.toScreen.value, [x0, this.rules.yUp ? y1 : y0]);
    return [left, top, (x1 - x0) * this.scale.value, (y1 - y0) * this.scale.value];
  }

  /** Shows a new subject whole. */
  show(subject: View): void {
    this.home.value = viewAround(centreOf(subject), scaled(sizeOf(subject), 1 + 2 * this.rules.margin));
    this.goHome();
  }

  goHome(): void {
    this.wanted.value = this.home.value;
  }

  /** Carries the point under `from` to `to`, and magnifies about it. */
  move(from: Point, to: Point, magnification = 1): void {
    const size = sizeOf(this.view.value);
    const most = size.width / this.rules.narrowest(sizeOf(this.home.value).width);
    const least = 1 / (FARTHEST * this.zoom.value);
    const factor = Math.min(Math.max(magnification, Math.min(1, least)), Math.max(1, most));
    const [held, target] = [this.toPlane(from), this.toPlane(to)];
    const centre = centreOf(this.view.value).map((value, i) => held[i] + (value - target[i]) / factor);
    this.wanted.value = viewAround(centre, scaled(size, 1 / factor));
  }

  get middle(): Point {
    return [this.size.value.width / 2, this.size.value.height / 2];
  }

  zoomBy(magnification: number, about = this.middle): void {
    this.move(about, about, magnification);
  }
}
