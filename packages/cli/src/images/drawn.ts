// Writes what fic has drawn in sRGB: stills, and animations.

import { dirname, extname, resolve } from 'node:path';
import type { Raster } from '@fic/ifs-core';
import type { AnyRaster } from '@fic/ifs-core/internal';
import {
  checkAnimationSize,
  type ImageType,
  type Note,
  type Timing,
  toAnimatedWebp,
  toGif,
  toImageFile,
  toImageFile16,
} from '@fic/images';
import { blaming, peek } from '@fic/node/files';
import { UsageError } from '../errors.js';
import type { ForceFlags, LimitFlags } from '../flags/common.js';
import {
  destinationOf,
  makeFolder,
  type OutputRules,
  outputName,
  outputType,
  writeOutput,
} from '../io/output.js';
import type { Reporter } from '../terminal/report.js';

/** What a file holds beside its pixels. */
interface Extras {
  dpi?: number;
  /** A whole chunk, which only a PNG gets. */
  chunk?: Uint8Array;
}

/** The smallest layout that holds an RGBA picture: an opaque one has no alpha. A poster is large, so it is done in place. */
function compact(image: AnyRaster, grey: boolean): AnyRaster {
  const { data } = image;
  const opaque = 256 ** data.BYTES_PER_ELEMENT - 1;
  for (let at = 3; at < data.length; at += 4) if (data[at] < opaque) return image;
  const channels = grey ? 1 : 3;
  let to = 0;
  for (let from = 0; from < data.length; from += 4)
    for (let c = 0; c < channels; c++) data[to++] = data[from + c];
  return { ...image, channels, data: data.subarray(0, to) } as AnyRaster;
}

const is8Bit = (image: AnyRaster): image is Raster => image.data.BYTES_PER_ELEMENT === 1;

async function toFile(
  image: AnyRaster,
  type: ImageType,
  { dpi, chunk }: Extras,
  onNote?: (note: Note) => void,
): Promise<Uint8Array[]> {
  const [header, ...rest] = is8Bit(image)
    ? await toImageFile(image, type, { srgb: true, dpi, onNote })
    : await toImageFile16(image, type === 'png' ? type : 'tiff', dpi);
  return type === 'png' && chunk ? [header, chunk, ...rest] : [header, ...rest];
}

/** Writes an RGBA picture, whose samples it overwrites. `grey` says that its three colours are equal. */
export function writeStill(
  { output, type }: { output: string; type: ImageType },
  image: AnyRaster,
  { grey = false, ...extras }: Extras & { grey?: boolean },
  report: Reporter,
): Promise<void> {
  const name = outputName(output);
  const onNote = ({ code, message }: Note): void => report.note(`${name}: ${message}`, code);
  return blaming(name, async () =>
    writeOutput(output, await toFile(compact(image, grey), type, extras, onNote)),
  );
}

const ANIMATION_TYPES = ['gif', 'webp', 'png'] as const;
/** As in `frame-%04d.png`, which is how video encoders name a series. */
const NUMBER = /%(0\d)?d/;

interface AnimationFlags extends ForceFlags, LimitFlags {
  output?: string;
  dpi?: number;
  background?: string;
  /** Dates the frames as the first input. */
  keepDates?: boolean;
}

export interface Animation {
  /** The file, or the pattern of the numbered ones. */
  path: string;
  /** Refuses, before the frames are drawn, what could not be written. */
  prepare(size: { width: number; height: number }, frames: number): Promise<void>;
  /** Takes an sRGB frame, and leaves it as it is. */
  add(frame: AnyRaster): Promise<void>;
  finish(timing?: Timing): Promise<void>;
}

export function animationFor(
  path: string,
  inputs: string[],
  flags: AnimationFlags,
  report: Reporter,
): Animation {
  const type = outputType(path, ANIMATION_TYPES);
  const rules = { inputs, datedAs: flags.keepDates ? inputs[0] : undefined };
  if (type === 'png') return numberedPngs(path, rules, flags, report);
  const destination = destinationOf(path, rules);
  const frames: Raster[] = [];
  return {
    path,
    prepare: (size, count) =>
      blaming(destination.name, () => checkAnimationSize(type, size, count, flags.maxPixels)),
    add: async (frame) =>
      void frames.push({
        ...frame,
        data: is8Bit(frame) ? frame.data.slice() : Uint8Array.from(frame.data, (value) => value / 257 + 0.5),
      }),
    finish: (timing) =>
      blaming(destination.name, async () =>
        destination.write(await (type === 'gif' ? toGif : toAnimatedWebp)(frames, timing)),
      ),
  };
}

/** A name with no place for the number gets one, and then fic has chosen the names, so they replace nothing unasked. */
function numberedPngs(path: string, rules: OutputRules, flags: AnimationFlags, report: Reporter): Animation {
  const derived = !NUMBER.test(path);
  const pattern = derived ? `${path.slice(0, -extname(path).length)}-%04d${extname(path)}` : path;
  if (NUMBER.test(dirname(pattern)))
    throw new UsageError(`${path}: the number belongs in the file's name, not its folder's`);
  const nameOf = (number: number): string =>
    pattern.replace(NUMBER, (_, digits = '0') => String(number).padStart(Number(digits), '0'));
  const destinationFor = (number: number) =>
    destinationOf(nameOf(number), { ...rules, derived, force: flags.force });
  let written = 0;
  return {
    path: pattern,
    async prepare(_, count) {
      await makeFolder(dirname(pattern));
      for (let number = 1; number <= count; number++) {
        if (flags.output && resolve(flags.output) === resolve(nameOf(number)))
          throw new UsageError(`${flags.output}: cannot hold two outputs; give each its own file`);
        destinationFor(number);
      }
    },
    async add(frame) {
      const copy = { ...frame, data: frame.data.slice() } as AnyRaster;
      // A video's frames must all have the same channels.
      const picture = flags.background === undefined && copy.channels === 4 ? compact(copy, false) : copy;
      await destinationFor(++written).write(await toFile(picture, 'png', { dpi: flags.dpi }));
    },
    async finish() {
      const next = nameOf(written + 1);
      if (peek(next))
        report.note(`${next} is left from before, and a video encoder would take it for the next frame`);
    },
  };
}
