import { compose } from '@fic/ifs-core';
import { Redo2, SquareDashedMousePointer, Undo2 } from 'lucide-preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Backdrop } from '../../shared/design.js';
import { paintLayer } from '../stage/layers.js';
import { Stage, ZoomControls } from '../stage/stage.js';
import { IconButton } from '../ui/buttons.js';
import { followAttractor, reframe } from './actions.js';
import { movingPicture } from './collage.js';
import { isPlanar } from './edits.js';
import { followShortcuts } from './keys.js';
import { Warning } from './measures.js';
import { Outlines } from './outlines.js';
import { parallelogramOf } from './parallelogram.js';
import { followPicture, layer } from './picture.js';
import { PictureOutline } from './picture-outline.js';
import { backdrop, frame, history, outlinesShown, panel, paper, system, viewport } from './state.js';

const OPACITY = { backdrop: 0.35, copy: 0.25 };

function paint(context: CanvasRenderingContext2D): void {
  context.fillStyle = paper.value;
  context.fillRect(0, 0, viewport.size.value.width, viewport.size.value.height);
  if (layer.value) paintLayer(context, viewport, layer.value);
  if (backdrop.value && isPlanar(system.value)) paintCollage(context, backdrop.value);
}

/** The picture, and over it each map's copy of its silhouette. */
function paintCollage(context: CanvasRenderingContext2D, { bitmap, stencil }: Backdrop): void {
  context.globalAlpha = OPACITY.backdrop;
  paintLayer(context, viewport, { bitmap, view: frame.value });
  context.globalAlpha = OPACITY.copy;
  for (const map of outlinesShown.value ? system.value.maps : []) {
    const { matrix, translation } = compose(viewport.toScreen.value, parallelogramOf(map, frame.value));
    const [a, b, c, d] = matrix;
    context.save();
    // A bitmap's rows run down the plane.
    context.transform(a, c, -b, -d, translation[0], translation[1]);
    context.drawImage(stencil, -1, -1, 2, 2);
    context.restore();
  }
}

export function DesignStage() {
  useLayoutEffect(followPicture, []);
  useLayoutEffect(followAttractor, []);
  useLayoutEffect(followShortcuts, []);
  const overlay = movingPicture.value && panel.value === 'collage' ? <PictureOutline /> : <Outlines />;
  return (
    <div class="viewer railed">
      <Rail />
      <Stage label="Attractor" viewport={viewport} paint={paint} overlay={overlay}>
        <Warning />
      </Stage>
    </div>
  );
}

/** The tools stand beside the stage, where no handle can slip under them. */
function Rail() {
  return (
    <div class="rail">
      <IconButton icon={Undo2} label="Undo" disabled={!history.canUndo.value} onClick={history.undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!history.canRedo.value} onClick={history.redo} />
      <IconButton
        icon={SquareDashedMousePointer}
        label="Show the maps"
        pressed={outlinesShown.value}
        onClick={() => (outlinesShown.value = !outlinesShown.value)}
      />
      <div class="zoom">
        <ZoomControls viewport={viewport} zoom={viewport.zoom} onFit={reframe} />
      </div>
    </div>
  );
}
