import {
  type Addresses,
  type Analysis,
  addressDistance,
  addressesOf,
  analyze,
  type Contraction,
  collage,
  locate,
  type Place,
  type Shape,
  type System,
} from '@fic/ifs-core';
import { blaming } from '@fic/node/files';
import { boundsText, collageRows, figure, labelled, pointText } from '../../attractors/figures.js';
import { findSources, forEachReporting, openSystem } from '../../attractors/sources.js';
import { UsageError } from '../../errors.js';
import { checkPreview, writePreview } from '../../shapes/preview.js';
import { noteSilhouette, readSilhouette } from '../../shapes/silhouette.js';
import { Reporter } from '../../terminal/report.js';
import { plural } from '../../terminal/text.js';
import type { AnalyzeFlags } from './flags.js';

export async function run(args: string[], flags: AnalyzeFlags): Promise<void> {
  const { target, preview, invert, keepSpecks, maxPixels } = flags;
  if (preview && !target) throw new UsageError('--preview draws the collage of a --target, and needs one');
  if (flags.view && !target) throw new UsageError('--view says where a --target lies, and needs one');
  if (flags.address && flags.address.length > 2)
    throw new UsageError('give --address once, or twice for a distance');
  const report = new Reporter(flags, [preview]);
  if (target) checkPreview(flags, [...args, target]);
  else report.ignored({ invert, keepSpecks, maxPixels }, 'without --target');
  const found = await findSources(args, flags, report);
  const sources = flags.all ? found.filter(({ subject }) => typeof subject !== 'string') : found;
  if (preview && sources.length > 1)
    throw new UsageError(`${sources.length} systems cannot share one --preview`);
  const shape = target ? await readTarget(target, flags, report) : undefined;
  await forEachReporting(sources, report, async (source) => {
    const system = openSystem(source, report);
    await blaming(source.label, () => describe(system, shape, flags, report));
  });
}

async function readTarget(path: string, flags: AnalyzeFlags, report: Reporter): Promise<Shape> {
  const silhouette = await readSilhouette(path, flags, report);
  noteSilhouette(path, silhouette, flags, report);
  return silhouette.shape;
}

async function describe(
  system: System,
  shape: Shape | undefined,
  flags: AnalyzeFlags,
  report: Reporter,
): Promise<void> {
  const [first, second] = flags.address ?? [];
  const place = first === undefined ? undefined : locate(system, first);
  const distance = second === undefined ? undefined : addressDistance(system, first, second);
  const addresses =
    flags.point && addressesOf(system, flags.point.length === 1 ? [flags.point[0], 0] : flags.point);
  const match = shape && collage(system, shape, flags.view);
  if (match) await writePreview(flags, system, shape, match.view);
  const analysis = analyze(system);
  const rows = [
    ...analysisRows(analysis),
    ...(match ? collageRows(match) : []),
    ...(place ? placeRows(place) : []),
    ...(distance === undefined ? [] : [[`distance to ${second}`, `${figure(distance)} in code space`]]),
    ...(addresses ? [addressesRow(addresses)] : []),
  ];
  const { name, maps } = system;
  report.result(
    { name, maps: maps.length, ...analysis, ...match, ...place, addressDistance: distance, ...addresses },
    [`${name}: ${plural(maps.length, 'map')}`, ...labelled(rows)],
  );
}

const CONTRACTIONS: Record<Contraction, string> = {
  strict: '',
  eventual: ', but long chains of maps contract',
  average: ', so it contracts only on average',
  none: ', so it diverges',
};

function analysisRows(analysis: Analysis): string[][] {
  const {
    contractivity,
    contraction,
    similarityDimension,
    affinityDimension: affinity,
    overlap,
    overlapTolerance,
  } = analysis;
  const caveat = `, only an upper bound, since the maps ${overlap === 'overlapping' ? '' : 'may '}overlap`;
  const similarity =
    similarityDimension === null
      ? 'none, since not every map is a contracting similitude'
      : `${figure(similarityDimension, 5)}${analysis.similarityIsUpperBound ? caveat : ''}`;
  return [
    ['contractivity', `${figure(contractivity, 4)}${CONTRACTIONS[contraction]}`],
    ['bounds', `${boundsText(analysis.bounds)}${contraction === 'average' ? ', from a sample' : ''}`],
    ['similarity dimension', similarity],
    ...(similarityDimension === null && affinity !== null
      ? [['affinity dimension', `${figure(affinity)}, which bounds the box dimension`]]
      : []),
    ['box dimension', analysis.boxDimension.toFixed(2)],
    ['overlap', `${overlap}, to within ${100 * overlapTolerance}% of its size`],
  ];
}

function placeRows({ address, point, cell, orbit }: Place): string[][] {
  return [
    [`address ${address}`, cell ? `the cell ${boundsText(cell.bounds)}` : pointText(point)],
    ...orbit
      .slice(1)
      .map((step, i) => [
        `shift ${i + 1}`,
        `${step.address} ${cell ? 'holds' : 'at'} ${pointText(step.point)}`,
      ]),
  ];
}

function addressesRow({ addresses, tolerance, complete }: Addresses): string[] {
  const within = `within ${Number(tolerance.toPrecision(2))}`;
  if (addresses.length === 0)
    return ['addresses', `none ${complete ? 'lies' : 'found'} ${within} of the point`];
  return ['addresses', `${addresses.join(', ')}${complete ? '' : ' and perhaps others'}, ${within}`];
}
