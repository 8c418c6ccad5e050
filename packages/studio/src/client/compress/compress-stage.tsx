import { viewOf } from '../../shared/geometry.js';
import type { Layer } from '../../shared/layer.js';
import { paintLayer } from '../stage/layers.js';
import { PictureZoom, Stage } from '../stage/stage.js';
import { BlockFacts, BlockOverlay } from './block.js';
import { grid, pointAt } from './partition.js';
import { previews } from './preview.js';
import { compressed, original, reference, viewport, wipe, zoomsByMaps } from './state.js';
import { Status } from './status.js';
import { detail } from './view.js';
import { Wipe } from './wipe.js';

/** Below this magnification, plain pixels would come out as squares of uneven sizes. */
const SQUARES_FROM = 2;

/** Dims what a preview has not reached. */
const VEIL = 'rgb(0 0 0 / 0.45)';

const whole = (bitmap: ImageBitmap): Layer => ({ bitmap, view: viewOf(bitmap) });

/** Replaces what was there, which would otherwise show through a translucent picture. */
function cover(context: CanvasRenderingContext2D, layer: Layer): void {
  const [left, top, width, height] = viewport.place(layer.view);
  // On whole pixels, tiles meet without a seam.
  const [x, y] = [Math.round(left), Math.round(top)];
  const place = [x, y, Math.round(left + width) - x, Math.round(top + height) - y] as const;
  context.clearRect(...place);
  context.drawImage(layer.bitmap, ...place);
}

function paintReference(context: CanvasRenderingContext2D, bitmap: ImageBitmap): void {
  const { width, height } = viewport.size.value;
  context.save();
  context.rect(0, 0, Math.round(wipe.value * width), height);
  context.clip();
  cover(context, whole(bitmap));
  context.restore();
}

function paint(context: CanvasRenderingContext2D): void {
  // Both sides of the wipe are smooth, or both show their pixels, so that neither is flattered.
  context.imageSmoothingEnabled = zoomsByMaps.value || viewport.scale.value < SQUARES_FROM;
  context.imageSmoothingQuality = 'medium';
  // Until a new picture has been encoded, it stands in for itself.
  const bitmap = compressed.value?.bitmap ?? original.value?.bitmap;
  if (bitmap) cover(context, whole(bitmap));
  if (detail.value) cover(context, detail.value);
  if (bitmap && previews.value) {
    context.fillStyle = VEIL;
    context.fillRect(...viewport.place(viewOf(bitmap)));
    for (const tile of previews.value) cover(context, tile);
  }
  if (reference.value) paintReference(context, reference.value);
  if (grid.value && !previews.value) paintLayer(context, viewport, grid.value);
}

export function CompressStage() {
  const overlay = (
    <>
      <BlockOverlay />
      <Wipe />
    </>
  );
  return (
    <Stage label="Picture" viewport={viewport} paint={paint} onPoint={pointAt} overlay={overlay}>
      <BlockFacts />
      <PictureZoom viewport={viewport} />
      <Status />
    </Stage>
  );
}
