// fic compare and fic bench.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode as toPng } from 'fast-png';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { encode, ssimulacra2 } from '../../packages/codec/src/index.js';
import { fic, scratch } from '../support/fic.js';
import { samplePicture } from '../support/sample.js';

/** A folder of PNGs, and ways to run a command line in it. */
function folderOf(pictures) {
  const cwd = scratch();
  for (const [name, picture] of Object.entries(pictures)) writeFileSync(join(cwd, name), toPng(picture));
  const run = (line) => fic(line.split(' '), { cwd });
  const json = (line) => {
    const { stdout, stderr } = run(`${line} --json`);
    return { rows: stdout.trim().split('\n').map(JSON.parse), stderr };
  };
  return { cwd, run, json, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const small = samplePicture(40, 32, 3);

it('compare scores the second picture against the first, and notes an idle --threshold', () => {
  const other = { ...small, data: small.data.map((v) => v & 0xf0) };
  const { rows, stderr } = folderOf({ 'a.png': small, 'b.png': other }).json(
    'compare a.png b.png --threshold 0.5',
  );
  expect(rows).toMatchObject([{ ssimulacra2: ssimulacra2(small, other) }]);
  expect(stderr).toBe('--threshold has no effect without --diff\n');
});

it('compare takes a .fic with a profile for the colours that it means', async () => {
  const { cwd, json } = folderOf({ 'srgb.png': small });
  const wide = await sharp(toPng(small)).withIccProfile('p3').png().toBuffer();
  const data = await sharp(wide, { ignoreIcc: true }).raw().toBuffer();
  const metadata = { icc: (await sharp(wide).metadata()).icc };
  writeFileSync(join(cwd, 'p3.png'), wide);
  writeFileSync(join(cwd, 'p3.fic'), (await encode({ ...small, data }, { lossless: true, metadata })).bytes);
  expect(json('compare p3.png p3.fic').rows).toMatchObject([{ maxError: 0 }]);
  expect(json('compare srgb.png p3.fic').rows[0].rmse).toBeLessThan(1);
});

describe('bench', () => {
  it('sweeps every codec over both spans, and writes a plot and a CSV', () => {
    const { json, read } = folderOf({ 'a.png': samplePicture(96, 96, 3) });
    const { rows } = json(
      'bench a.png --grey -e 1 --map-gain --codecs fic,jpeg,webp --plot p.svg --csv p.csv',
    );
    const number = expect.any(Number);
    expect(rows).toMatchObject([
      { codec: 'fic', effort: 1, maps: true, coverage: 1, mapGain: number, mapGainSsimulacra2: number },
      { codec: 'fic', effort: 1, maps: false, coverage: 1, bdRateAvifSsimulacra2: null },
      { codec: 'jpeg', bdRate: 0, bdRateSsimulacra2: 0, coverageSsimulacra2: 1 },
      { codec: 'webp', bdRateWebp: 0 },
    ]);
    expect(rows[0].bdRate).toBeLessThan(0);
    const [header, ...lines] = read('p.csv').trim().split('\n');
    expect(header).toBe(
      'image,codec,effort,maps,setting,bytes,bpp,psnr,ssim,encodeMs,decodeMs,ssimulacra2,colourError,row',
    );
    expect(lines).toHaveLength(rows.flatMap((row) => row.points).length);
    expect(read('p.svg').match(/<polyline points="\d/g)).toHaveLength(3 * rows.length);
    expect(read('p.svg').match(/<circle/g)).toHaveLength(rows.length);
  });

  it('holds sizes against AVIF, makes only the table that is asked for, and notes idle flags', () => {
    const { json } = folderOf({ 'a.png': small });
    const { rows, stderr } = json(
      'bench a.png --codecs avif-0,avif-4 --only ssimulacra2 -e 3 --map-gain --tune psnr',
    );
    expect(rows).toMatchObject([
      { codec: 'avif-0', bdRateAvifSsimulacra2: expect.any(Number), bdRateAvifColour: expect.any(Number) },
      {
        codec: 'avif-4',
        bdRateAvifSsimulacra2: 0,
        bdRateAvifSsim: 0,
        bdRateAvifPsnr: 0,
        bdRateAvifColour: 0,
      },
    ]);
    expect(rows[0]).not.toHaveProperty('bdRate');
    expect(stderr.match(/^\S+(?= has no effect without fic)/gm)).toEqual([
      '--effort',
      '--tune',
      '--map-gain',
    ]);
  });

  it('--lossless holds each file against its own PNG, transparency and all', () => {
    const clear = samplePicture(24, 24, 4);
    clear.data.fill(0, 3, 4);
    const { cwd, json, read } = folderOf({ 'a.png': small, 'b.png': clear });
    const { rows } = json('bench a.png b.png --lossless --csv p.csv');
    expect(rows).toMatchObject([{ codec: 'fic' }, { codec: 'webp', againstWebp: 1 }]);
    for (const { points, againstPng, worstAgainstPng, worstImage } of rows) {
      const [a, b] = points.map(({ image, bytes }) => bytes / statSync(join(cwd, image)).size);
      expect(againstPng).toBeCloseTo(Math.sqrt(a * b));
      expect([worstAgainstPng, worstImage]).toEqual(a > b ? [a, 'a.png'] : [b, 'b.png']);
    }
    expect(read('p.csv').trim().split('\n')).toHaveLength(5);
  });

  it("keeps a name's escape codes and formulas out of a CSV", () => {
    const { stdout } = folderOf({ '=\x1b[2J.png': small }).run('bench . --lossless --codecs webp --csv -');
    expect(stdout.split('\n')[1]).toMatch(/^'=\\u001b\[2J\.png,webp,/);
  });

  it.each([
    ['--plot p.svg --csv ./p.svg', 'cannot hold two outputs'],
    ['--lossless --codecs avif', '--lossless measures fic and webp, not avif'],
  ])('refuses %s', (flags, message) => {
    const { status, stderr } = folderOf({ 'a.png': small }).run(`bench a.png ${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
