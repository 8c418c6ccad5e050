// That ten times the tiles cost ten times the time, for strips as for squares: npx tsx bench/tiles.ts
import { formatMs, table } from '../packages/cli/src/terminal/text.js';
import { decode, encode, inspect, type Picture } from '../packages/codec/src/index.js';

/** Each shape with about ten times the tiles of its first size. Strips have thousands. */
const SHAPES: Record<string, [width: number, height: number][]> = {
  row: [
    [512 * 400, 1],
    [512 * 4000, 1],
  ],
  column: [
    [1, 512 * 400],
    [1, 512 * 4000],
  ],
  square: [
    [512 * 3, 512 * 2],
    [512 * 10, 512 * 6],
  ],
};

/** Waves under a little noise, so that the file is lossy and has maps. */
function pictureOf(width: number, height: number): Picture {
  const data = new Uint8Array(width * height).map(
    (_, at) =>
      120 +
      60 * Math.sin(((at % width) + 2 * Math.floor(at / width)) / 40) +
      (Math.imul(at * at + at, 0x9e3779b1) >>> 29),
  );
  return { width, height, channels: 1, data };
}

async function timeSteps(width: number, height: number): Promise<Record<string, number>> {
  const picture = pictureOf(width, height);
  const times: Record<string, number> = {};
  const time = async <Result>(name: string, work: () => Result): Promise<Result> => {
    const start = performance.now();
    const result = await work();
    times[name] = performance.now() - start;
    return result;
  };
  const { bytes } = await time('encode', () => encode(picture, { effort: 1 }));
  await time('decode', () => decode(bytes));
  await time('inspect', () => inspect(bytes));
  await time('zoom', () => decode(bytes, { scale: 1.5 }));
  return times;
}

await timeSteps(1024, 512);
const rows = [['shape', 'step', 'few tiles', 'ten times as many', 'ratio']];
for (const [shape, [few, many]] of Object.entries(SHAPES)) {
  const [short, long] = [await timeSteps(...few), await timeSteps(...many)];
  for (const step of Object.keys(short))
    rows.push([
      shape,
      step,
      formatMs(short[step]),
      formatMs(long[step]),
      (long[step] / short[step]).toFixed(1),
    ]);
}
console.log(table(rows).join('\n'));
