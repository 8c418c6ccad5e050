// XMP's ways to mark a part of a picture: the Metadata Working Group's, Microsoft's, the IPTC's and EXIF's.
import { MOVES } from '../pixels/orientation.js';
import type { Size } from '../pixels/samples.js';
import { fieldOf, itemsOf, type Packet, type Property } from './packet.js';
import { type Area, moveArea, moveSubject, type Origin } from './placement.js';

const rounded = (value: number): number => Number(value.toFixed(6));
const numberIn = (property: Property | undefined): number => Number(property?.value ?? 0);
const fromCorner = ({ x, y, w, h }: Area): Area => ({ x: x + w / 2, y: y + h / 2, w, h });
const toCorner = ({ x, y, w, h }: Area): number[] => [x - w / 2, y - h / 2, w, h];

function setAll(packet: Packet, fields: (Property | undefined)[], values: number[]): void {
  for (const [index, field] of fields.entries()) packet.set(field, rounded(values[index]));
}

/** Each region is an item of a list. */
function removeRegion(packet: Packet, part: Property): void {
  let item: Property | undefined = part;
  while (item && item.name !== 'rdf:li') item = item.parent;
  packet.remove(item ?? part);
}

/** How much larger a length in pixels has become. */
function scaleOf(origin: Origin, { width, height }: Size): number {
  const before = origin.crop ?? origin;
  return Math.sqrt((width * height) / (before.width * before.height));
}

/** Some programs give regions for the upright picture, against the standard. The size that they state shows it. */
function originOfRegions(origin: Origin, [width, height]: number[]): Origin {
  const isQuarterTurn = (MOVES[origin.orientation ?? 1]?.angle ?? 0) % 180 !== 0;
  const isUpright =
    isQuarterTurn && (width - height) * (origin.width - origin.height) < 0 && width * height > 0;
  return isUpright ? { ...origin, width: origin.height, height: origin.width, orientation: 1 } : origin;
}

function moveWorkingGroupRegions(packet: Packet, given: Origin, size: Size): void {
  const [dimensions] = packet.named('mwg-rs:AppliedToDimensions');
  const sides = ['stDim:w', 'stDim:h'].map((name) => dimensions && fieldOf(dimensions, name));
  const origin = originOfRegions(given, sides.map(numberIn));
  setAll(packet, sides, [size.width, size.height]);
  // A circle's diameter is a share of the shorter side.
  const growth =
    (scaleOf(origin, size) * Math.min(origin.width, origin.height)) / Math.min(size.width, size.height);
  for (const area of packet.named('mwg-rs:Area')) {
    const fields = ['x', 'y', 'w', 'h', 'd'].map((name) => fieldOf(area, `stArea:${name}`));
    const [x, y, w, h, diameter] = fields.map(numberIn);
    const moved = moveArea({ x, y, w, h }, origin);
    if (moved) setAll(packet, fields, [moved.x, moved.y, moved.w, moved.h, diameter * growth]);
    else removeRegion(packet, area);
  }
}

function moveMicrosoftRegions(packet: Packet, origin: Origin): void {
  for (const rectangle of packet.named('MPReg:Rectangle')) {
    const [x, y, w, h] = rectangle.value.split(',').map(Number);
    const moved = moveArea(fromCorner({ x, y, w, h }), origin);
    if (moved) packet.set(rectangle, toCorner(moved).map(rounded).join(', '));
    else removeRegion(packet, rectangle);
  }
}

/** A boundary is a rectangle by its corner, a circle by its centre, or a list of points; in pixels or in shares. */
function moveIptcRegions(packet: Packet, origin: Origin, size: Size): void {
  for (const boundary of packet.named('Iptc4xmpExt:RegionBoundary')) {
    const inPixels = fieldOf(boundary, 'Iptc4xmpExt:rbUnit')?.value.trim() === 'pixel';
    const [from, to] = [origin, size].map(({ width, height }) => (inPixels ? [width, height] : [1, 1]));
    const growth = scaleOf(origin, size) * (inPixels ? 1 : origin.width / size.width);
    const vertices = fieldOf(boundary, 'Iptc4xmpExt:rbVertices');
    for (const shape of vertices ? itemsOf(vertices) : [boundary]) {
      const fields = ['X', 'Y', 'W', 'H', 'Rx'].map((name) => fieldOf(shape, `Iptc4xmpExt:rb${name}`));
      const [x, y, w, h] = fields.map((field, i) => numberIn(field) / from[i % 2]);
      const moved = moveArea(fromCorner({ x, y, w, h }), origin);
      if (moved)
        setAll(packet, fields, [
          ...toCorner(moved).map((v, i) => v * to[i % 2]),
          numberIn(fields[4]) * growth,
        ]);
      else removeRegion(packet, boundary);
    }
  }
}

function moveSubjects(packet: Packet, origin: Origin, size: Size): void {
  for (const subject of ['exif:SubjectArea', 'exif:SubjectLocation'].flatMap((name) => packet.named(name))) {
    const items = itemsOf(subject);
    const moved = items.length <= 4 && moveSubject(items.map(numberIn), origin, size);
    if (moved) setAll(packet, items, moved);
    else packet.remove(subject);
  }
}

/** Moves each region with the picture, and removes one that has been cropped away. */
export function moveRegions(packet: Packet, origin: Origin, size: Size): void {
  for (const move of [moveWorkingGroupRegions, moveMicrosoftRegions, moveIptcRegions, moveSubjects])
    move(packet, origin, size);
}
