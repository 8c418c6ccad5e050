// The parallelograms on the stage, and the handles of the selected one.
import { applyMap, compose, type Point } from '@fic/ifs-core';
import { cornersOf } from '../../shared/geometry.js';
import { claim } from '../stage/gestures.js';
import { reshape } from './actions.js';
import { isPlanar } from './edits.js';
import { Handle } from './handle.js';
import { inkOf } from './inks.js';
import { pressOnMap } from './keys.js';
import {
  type Grip,
  move,
  outlineOf,
  type Parallelogram,
  parallelogramOf,
  pullSide,
  rotate,
  scaleBy,
} from './parallelogram.js';
import { frame, outlinesShown, page, select, selected, system, viewport } from './state.js';

/** Closer than this the outlines are far out of sight, and soon beyond the precision of SVG. */
const CLOSEST_ZOOM = 100;
/** Pixels between a parallelogram and its knob. */
const KNOB_STALK = 28;
/** Within fewer pixels of its centre, the handles would leave nothing to move it by. */
const LEAST_FOR_HANDLES = 20;

const CORNERS = cornersOf([-1, -1, 1, 1]);
// biome-ignore format: a table
const SIDES = [[-1, 0], [0, -1], [0, 1], [1, 0]];

const shapeOf = (index: number): Parallelogram => parallelogramOf(system.value.maps[index], frame.value);
const onScreen = (index: number): Parallelogram => compose(viewport.toScreen.value, shapeOf(index));
const coverOf = ({ matrix: [a, b, c, d] }: Parallelogram): number => 4 * Math.abs(a * d - b * c);

const idOf = (index: number): string => `map-${index + 1}`;

/** Keys go to the map that was last touched or made. */
const focusSelected = (): void =>
  document.getElementById(idOf(selected.value))?.focus({ preventScroll: true });

function grab(press: PointerEvent, index: number, grip: Grip): void {
  const shape = shapeOf(index);
  select(index);
  // This keeps the stage from taking the focus back.
  press.preventDefault();
  focusSelected();
  claim(press, (from, to, { shiftKey }) => {
    if (index in system.value.maps)
      reshape(index, grip(shape, viewport.toPlane(from), viewport.toPlane(to), shiftKey), press);
  });
}

export function Outlines() {
  if (!outlinesShown.value || !isPlanar(system.value) || viewport.zoom.value > CLOSEST_ZOOM) return null;
  const maps = page.value.map((index) => ({ index, shape: onScreen(index) }));
  const whole = cornersOf(frame.value).map((corner) => applyMap(viewport.toScreen.value, corner));
  return (
    <svg class="outlines" aria-label="Maps">
      <polygon class="frame" points={whole.join(' ')} />
      {maps.map((map) => (
        <Outline key={map.index} {...map} />
      ))}
      <Bodies maps={maps} />
      <Handles index={selected.value} shape={onScreen(selected.value)} />
    </svg>
  );
}

interface MapProps {
  index: number;
  /** In screen pixels. */
  shape: Parallelogram;
}

/** What is seen of a map, and what takes its keys. */
function Outline({ index, shape }: MapProps) {
  // The number sits just inside the image of the frame's top left corner, so it shows turns and mirrors.
  const [x, y] = applyMap(shape, [-0.72, 0.8]);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      id={idOf(index)}
      class="outline"
      style={{ color: inkOf(system.value, index) }}
      role="button"
      tabindex={0}
      aria-label={`Map ${index + 1}`}
      aria-pressed={index === selected.value}
      onFocusIn={() => select(index)}
      onKeyDown={(event) => {
        if (pressOnMap(index, event)) requestAnimationFrame(focusSelected);
      }}
    >
      <polygon points={outlineOf(shape).join(' ')} />
      <circle cx={x} cy={y} r={9} />
      <text x={x} y={y}>
        {index + 1}
      </text>
    </g>
  );
}

/** What the pointer takes hold of. Small ones lie on top, so that every map can be reached. */
function Bodies({ maps }: { maps: MapProps[] }) {
  const { width, height } = viewport.size.value;
  const largestFirst = maps.toSorted((a, b) => coverOf(b.shape) - coverOf(a.shape));
  return (
    <g>
      {largestFirst.map(({ index, shape }) => (
        <polygon
          key={index}
          // One that fills the stage is held by its edge alone, or there would be nowhere left to pan.
          class={coverOf(shape) > width * height ? 'body hollow' : 'body'}
          points={outlineOf(shape).join(' ')}
          onPointerDown={(event) => grab(event, index, move)}
        />
      ))}
    </g>
  );
}

function knobOf(shape: Parallelogram): { root: Point; knob: Point } {
  const root = applyMap(shape, [0, 1]);
  const [, dx, , dy] = shape.matrix;
  const angle = dx || dy ? Math.atan2(dy, dx) : -Math.PI / 2;
  return { root, knob: [root[0] + KNOB_STALK * Math.cos(angle), root[1] + KNOB_STALK * Math.sin(angle)] };
}

function Handles({ index, shape }: MapProps) {
  if (Math.hypot(...shape.matrix) < LEAST_FOR_HANDLES) return null;
  const { root, knob } = knobOf(shape);
  const handles = [
    ...CORNERS.map((at) => ({ kind: 'corner', hint: 'Scale', at: applyMap(shape, at), grip: scaleBy(at) })),
    ...SIDES.map((at) => ({
      kind: 'side',
      hint: 'Stretch and shear',
      at: applyMap(shape, at),
      grip: pullSide(at),
    })),
    { kind: 'knob', hint: 'Rotate', at: knob, grip: rotate },
  ];
  return (
    <g style={{ color: inkOf(system.value, index) }}>
      <polyline class="stalk" points={[root, knob].join(' ')} />
      {handles.map(({ grip, ...handle }, key) => (
        <Handle key={key} {...handle} onGrab={(event) => grab(event, index, grip)} />
      ))}
    </g>
  );
}
