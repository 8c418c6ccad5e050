// What the library makes of a file beyond its plain decode. Each fixture folder's views.json records this.
import { createHash } from 'node:crypto';
import { decode, inspect, readHeader, readMaps } from '../../packages/codec/src/index.js';
import { samplePicture } from './sample.js';

const hash = (data) => createHash('sha256').update(data).digest('hex').slice(0, 16);

export async function viewsOf(bytes) {
  const { width, height } = readHeader(bytes);
  const [across, down] = [Math.min(width, 24), Math.min(height, 24)];
  const crop = { x: (width - across) >> 1, y: (height - down) >> 1, width: across, height: down };
  const decodes = {
    half: { scale: 0.5 },
    double: { scale: 2, crop },
    fivefold: { scale: 5, crop },
    unfiltered: { filter: false },
    noise: { start: 'noise' },
    black: { start: 'black', iterations: 2 },
    picture: { start: samplePicture(20, 30, 3), iterations: 1, filter: false },
  };
  const views = { maps: hash(JSON.stringify(readMaps(bytes))), inspection: inspect(bytes) };
  for (const [name, options] of Object.entries(decodes))
    views[name] = hash((await decode(bytes, options)).data);
  return views;
}
