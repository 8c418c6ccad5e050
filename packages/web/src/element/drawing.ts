import type { FicFile } from '../decoding/file.js';
import { decodeInPool, type Urgency } from '../decoding/pool.js';

/** A file, drawn at some size. */
export interface Drawing {
  file: FicFile;
  /** A PNG that the browser has ready, so that showing it causes no flash. */
  image: HTMLImageElement;
}

const NOT_SHOWN = 'the picture could not be shown; a content security policy must allow img-src blob:';

/** An element may leave the page and come back, so a picture is kept for as long as anything holds it. */
let forgotten: FinalizationRegistry<string> | undefined;

export async function draw(file: FicFile, width: number, urgency: Urgency): Promise<Drawing> {
  const png = await decodeInPool(file, 'png', { width }, urgency);
  const image = new Image();
  image.src = URL.createObjectURL(png);
  forgotten ??= new FinalizationRegistry(URL.revokeObjectURL);
  forgotten.register(image, image.src);
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error(NOT_SHOWN));
  });
  // Browsers refuse this when short of memory, and then decode as they paint.
  await image.decode().catch(() => {});
  urgency.signal?.throwIfAborted();
  return { file, image };
}

/** Frees a picture now: it may be many megabytes, which the garbage collector does not see. */
export function discard(drawing?: Drawing): void {
  if (drawing) URL.revokeObjectURL(drawing.image.src);
}
