// The outline of a collage's picture, by which it is moved and scaled.
import { affine, applyMap, compose } from '@fic/ifs-core';
import { cornersOf, viewHolding } from '../../shared/geometry.js';
import { claim } from '../stage/gestures.js';
import { movePicture } from './collage.js';
import { Handle } from './handle.js';
import { type Grip, move, outlineOf, parallelogramOf, scaleBy } from './parallelogram.js';
import { frame, viewport } from './state.js';

const IDENTITY = affine(1, 0, 0, 1, 0, 0);

export function PictureOutline() {
  const shape = parallelogramOf(IDENTITY, frame.value);
  const onScreen = compose(viewport.toScreen.value, shape);
  const grab = (grip: Grip) => (press: PointerEvent) =>
    claim(press, (from, to, { shiftKey }) =>
      movePicture(
        viewHolding(outlineOf(grip(shape, viewport.toPlane(from), viewport.toPlane(to), shiftKey))),
        press,
      ),
    );
  return (
    <svg class="outlines picture" aria-label="The picture's outline">
      <polygon class="body" points={outlineOf(onScreen).join(' ')} onPointerDown={grab(move)} />
      {cornersOf([-1, -1, 1, 1]).map((corner, key) => (
        <Handle
          key={key}
          kind="corner"
          hint="Scale"
          at={applyMap(onScreen, corner)}
          onGrab={grab(scaleBy(corner))}
        />
      ))}
    </svg>
  );
}
