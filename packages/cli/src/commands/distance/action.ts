import { type Distance, distanceBetween, type Shape, type System } from '@fic/ifs-core';
import { checkSignature } from '@fic/images';
import { peek } from '@fic/node/files';
import { figure } from '../../attractors/figures.js';
import { findGame, findSources, isFile, openSystem, type Source } from '../../attractors/sources.js';
import { UsageError } from '../../errors.js';
import { readHead } from '../../io/input.js';
import { noteSilhouette, readSilhouette } from '../../shapes/silhouette.js';
import { Reporter } from '../../terminal/report.js';
import type { DistanceFlags } from './flags.js';

/** One of the two sets. */
interface Operand {
  name: string;
  set: System | Shape;
}

const HEAD_BYTES = 4096;

export async function run(args: string[], flags: DistanceFlags): Promise<void> {
  const report = new Reporter(flags);
  const operands = await readOperands(args, flags, report);
  if (operands.length !== 2)
    throw new UsageError(`a distance is between two systems or images, and not ${operands.length}`);
  const [first, second] = operands;
  const found = distanceBetween(first.set, second.set, flags.view);
  report.result(
    { first: first.name, second: second.name, ...found },
    `${first.name} to ${second.name}: ${describe(found)}`,
  );
}

async function readOperands(args: string[], flags: DistanceFlags, report: Reporter): Promise<Operand[]> {
  const images = await Promise.all(args.map(isImage));
  const files = args.filter((argument, i) => !images[i] && isFile(argument));
  const { view, invert, keepSpecks, maxPixels, name, all } = flags;
  if (!images.includes(true)) report.ignored({ view, invert, keepSpecks, maxPixels }, 'without an image');
  if (files.length === 0) report.ignored({ name, all }, 'without a file of maps');

  const operandOf = (source: Source): Operand => ({ name: source.name, set: openSystem(source, report) });
  const operands: Operand[] = [];
  // Two files take a name each.
  const names = files.length === 2 && name?.length === 2 ? name.map((one) => [one]) : [];
  for (const [i, argument] of args.entries()) {
    if (images[i]) {
      const silhouette = await readSilhouette(argument, flags, report);
      noteSilhouette(argument, silhouette, flags, report);
      operands.push({ name: argument, set: silhouette.shape });
    } else {
      const choice = isFile(argument) ? { name: names.shift() ?? name, all } : {};
      operands.push(...(await findSources([argument], choice, report)).map(operandOf));
    }
  }
  const game = findGame(flags);
  return game ? [...operands, operandOf(game)] : operands;
}

/** A pipe can be read only once, so it is assumed to hold maps. */
async function isImage(argument: string): Promise<boolean> {
  if (argument === '-' || !isFile(argument) || !peek(argument)?.isFile()) return false;
  try {
    checkSignature(await readHead(argument, HEAD_BYTES));
    return true;
  } catch {
    // The reader of maps will say what is wrong with it.
    return false;
  }
}

function describe({ distance, tolerance, pixels, view }: Distance): string {
  const inPixels = `${pixels?.toFixed(1)} pixels`;
  if (pixels !== undefined && !view) return inPixels;
  const within = tolerance > 0 ? `, to within ${figure(tolerance, 2)}` : '';
  return `${figure(distance, 4)}${within}${pixels === undefined ? '' : `; ${inPixels}`}`;
}
