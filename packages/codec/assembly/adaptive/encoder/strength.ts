// The encoder's use of the filter: allowing for it in later passes, and choosing its strength.
import { FULL_STRENGTH } from '../../../src/adaptive/constants';
import { LUMA, PICTURE } from '../decoder/attractor';
import { filter } from '../decoder/filter';
import { drawQuantiserMap, QUANTISER_MAP } from '../decoder/quantiser-map';
import { allocatePlane, clamp, isGuided, repeatEdges, sampleAt, tileHeight, tileWidth } from '../tile';
import { ORIGINAL, TARGET } from './target';

export const MAX_STRENGTH: i32 = 7;

export const FILTERED = allocatePlane();

/** The edges stand in for the neighbouring tiles, which the decoder will have and this job has not. */
function filterAlone(): void {
  drawQuantiserMap();
  repeatEdges(PICTURE, tileWidth, tileHeight);
  repeatEdges(QUANTISER_MAP, tileWidth, tileHeight);
  if (isGuided) repeatEdges(LUMA, tileWidth, tileHeight);
  filter(FILTERED, FULL_STRENGTH);
}

/** The next pass changes the picture, and with it the filter's correction, so only part of that is counted on. */
export const ANTICIPATION: f32 = 0.3;

/** Aims later passes at the picture that the filter would turn into the original. */
export function anticipateFilter(): void {
  filterAlone();
  const share = i16x8.splat(i16(ANTICIPATION * 32767));
  for (let y = 0; y < tileHeight; y++) {
    for (let at = sampleAt(0, 0, y); at < sampleAt(0, tileWidth, y); at += 16) {
      const correction = i16x8.sub(v128.load(FILTERED + at), v128.load(PICTURE + at));
      v128.store(TARGET + at, i16x8.sub(v128.load(ORIGINAL + at), i16x8.q15mulr_sat_s(correction, share)));
    }
  }
}

/** The strength that brings the filtered `PICTURE` closest to `ORIGINAL`, by least squares. */
export function filterStrength(): i32 {
  filterAlone();
  let agreement: i64 = 0;
  let energy: i64 = 1;
  for (let y = 0; y < tileHeight; y++) {
    for (let at = sampleAt(0, 0, y); at < sampleAt(0, tileWidth, y); at += 2) {
      const sample = load<i16>(PICTURE + at);
      const correction = i32(load<i16>(FILTERED + at)) - sample;
      agreement += correction * (i32(load<i16>(ORIGINAL + at)) - sample);
      energy += correction * correction;
    }
  }
  return clamp(i32(nearest((f64(FULL_STRENGTH) * f64(agreement)) / f64(energy))), 0, MAX_STRENGTH);
}
