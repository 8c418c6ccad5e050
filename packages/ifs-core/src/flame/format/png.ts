import type { Bytes, BytesLike } from '../../bytes.js';
import { embedChunk, textChunk } from '../../formats/png.js';
import type { Flame } from '../flame.js';
import { checkFlame } from '../settings.js';
import { type WriteFlameOptions, writeFlame } from './write.js';

/** A copy of a PNG file that carries this flame, as `writeFlame` gives it. `readFlames` finds it again. */
export function embedFlame(png: BytesLike, flame: Flame, options?: WriteFlameOptions): Bytes {
  checkFlame(flame);
  return embedChunk(png, textChunk(writeFlame(flame, options)));
}
