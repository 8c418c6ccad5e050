// What a build's codec makes of a stored file, beyond the plain decode that fixtures/pixels.json holds.
import { createHash } from 'node:crypto';

const hash = (data) => createHash('sha256').update(data).digest('hex').slice(0, 16);
const summary = ({ width, height, channels, data }) => `${width}x${height}x${channels} ${hash(data)}`;

const RAMP = { width: 7, height: 5, channels: 3, data: Uint8Array.from({ length: 105 }, (_, i) => i * 37) };

function viewsOf({ width, height }) {
  // Enlarging is slow, so it is tried on the middle, or where tiles meet.
  const [x, y] = [width, height].map((side) => (side > 512 ? 505 : Math.floor(side / 2)));
  const crop = { x, y, width: Math.min(15, width - x), height: Math.min(9, height - y) };
  return {
    '--scale 1/16': { scale: 1 / 16 },
    '--scale 0.3': { scale: 0.3 },
    '--scale 0.5': { scale: 0.5 },
    '--width': { width: Math.ceil(width * 0.7) },
    '--crop': { crop },
    '--crop --scale 1.5': { crop, scale: 1.5 },
    '--crop --scale 8': { crop, scale: 8 },
    '--crop --scale 2 --no-filter': { crop, scale: 2, filter: false },
    '--no-filter': { filter: false },
    '--iterations 1': { iterations: 1 },
    '--start noise --iterations 2': { start: 'noise', iterations: 2 },
    '--start white --iterations 0': { start: 'white', iterations: 0 },
    '--start black --iterations 12': { start: 'black', iterations: 12 },
    '--start IMAGE --iterations 1': { start: RAMP, iterations: 1 },
  };
}

/** Only these count, so that keys may be added. */
const MAP_KEYS = 'name blocks x y width height mean map domain isometry contrast'.split(' ');

export async function observeFile(codec, bytes) {
  const inspection = codec.inspect(bytes);
  const pixels = {};
  for (const [name, options] of Object.entries(viewsOf(inspection)))
    pixels[name] = summary(await codec.decode(bytes, options));
  return { inspection, maps: hash(JSON.stringify(codec.readMaps(bytes), MAP_KEYS)), pixels };
}
