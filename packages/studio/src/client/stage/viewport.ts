import { type AffineMap, affine, applyMap, type Point, type View } from '@fic/ifs-core';
import { batch, computed, signal } from '@preact/signals';
import {
  centreOf,
  holds,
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
  /** Screen pixels left free round the subject. */
  margin: number;
  /** The least width of the plane that may fill a stage, given the subject's. */
  narrowest: (subject: number) => number;
}

/** How many times its own size the stage may show round the subject. */
const FARTHEST = 16;
/** A subject may move this far into its margin, or shrink to this share of the stage, before the view follows. */
const SLACK_PIXELS = 4;
const LEAST_SHARE = 0.85;

/** Which part of a plane a stage shows. Screen positions are in CSS pixels from the stage's top left. */
export class Viewport {
  readonly size = signal<Size>({ width: 1, height: 1 });
  readonly pixelRatio = signal(1);
  /** Whether a pointer is down on the stage. */
  readonly touched = signal(false);
  /** What there is to see, once there is anything. */
  readonly subject = signal<View | undefined>(undefined);
  /** What stays in sight, whatever shape the stage takes. Nothing stands for `home`. */
  readonly wanted = signal<View | undefined>(undefined);

  /** The view that shows the subject whole. */
  readonly home = computed(() => this.around(this.subject.value ?? [0, 0, 1, 1]));
  readonly view = computed(() =>
    this.wanted.value ? widenedTo(this.size.value, this.wanted.value) : this.home.value,
  );
  readonly devicePixels = computed(() => inPixels(scaled(this.size.value, this.pixelRatio.value)));
  /** Screen pixels to a unit of the plane. */
  readonly scale = computed(() => this.size.value.width / sizeOf(this.view.value).width);
  /** The magnification against `home`. */
  readonly zoom = computed(() => sizeOf(this.home.value).width / sizeOf(this.view.value).width);

  readonly toScreen = computed((): AffineMap => {
    const [[x0, y0, , y1], scale] = [this.view.value, this.scale.value];
    return this.rules.yUp
      ? affine(scale, 0, 0, -scale, -scale * x0, scale * y1)
      : affine(scale, 0, 0, scale, -scale * x0, -scale * y0);
  });

  /** The subject's true extent. `subject` lags behind it through small changes. */
  private extent: View = [0, 0, 1, 1];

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

  /** The closest view that leaves the margin round `subject`. A tiny stage gives it half of each side. */
  private around(subject: View): View {
    const [stage, { width, height }] = [this.size.value, sizeOf(subject)];
    const room = (side: number): number => Math.max(side - 2 * this.rules.margin, side / 2);
    const scale = Math.min(room(stage.width) / width, room(stage.height) / height);
    return viewAround(centreOf(subject), scaled(stage, 1 / scale));
  }

  /** Shows a new subject whole. */
  show(subject: View): void {
    this.extent = subject;
    batch(() => {
      this.subject.value = subject;
      this.goHome();
    });
  }

  /**
   * The subject has changed its extent. A view that showed all of it goes on doing so, but holds still through
   * small changes, which would make the stage jump at every touch. A closer view is left alone.
   */
  follow(subject: View): void {
    const [old, view] = [this.extent, this.view.value];
    this.extent = subject;
    const inset = (this.rules.margin - SLACK_PIXELS) / this.scale.value;
    const room: View = [view[0] + inset, view[1] + inset, view[2] - inset, view[3] - inset];
    const share = sizeOf(this.around(subject)).width / sizeOf(view).width;
    if (holds(view, old) && !holds(old, subject) && !holds(room, subject)) this.show(subject);
    else if (this.wanted.value || share < LEAST_SHARE) this.subject.value = subject;
  }

  goHome(): void {
    this.wanted.value = undefined;
  }

  /** Gives each unit of the plane one screen pixel, and lines the two grids up so that nothing is blurred. */
  showActualSize(): void {
    const { width, height } = this.size.value;
    const [x0, y0, x1, y1] = this.subject.value ?? this.view.value;
    const [x, y] = centreOf(this.view.value);
    const left = Math.round(Math.min(Math.max(x, x0), x1) - width / 2);
    const top = Math.round(Math.min(Math.max(y, y0), y1) - height / 2);
    this.wanted.value = [left, top, left + width, top + height];
  }

  /** Carries the point under `from` to `to`, and magnifies about it. */
  move(from: Point, to: Point, magnification = 1): void {
    const size = sizeOf(this.view.value);
    const most = size.width / this.rules.narrowest(sizeOf(this.subject.value ?? this.home.value).width);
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
