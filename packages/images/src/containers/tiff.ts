// TIFF's directories of tagged fields. EXIF and a JPEG's index of pictures are written in them too.
import { concat, integers, uintAt } from './bytes.js';

export const TAG = {
  subfileType: 254,
  oldSubfileType: 255,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  make: 271,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  stripBytes: 279,
  xResolution: 282,
  yResolution: 283,
  planarConfiguration: 284,
  resolutionUnit: 296,
  transferFunction: 301,
  whitePoint: 318,
  primaries: 319,
  colourMap: 320,
  tileOffsets: 324,
  tileBytes: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  thumbnailOffset: 513,
  thumbnailBytes: 514,
  chromaSubsampling: 530,
  xmp: 700,
  cfaPattern: 33422,
  iptc: 33723,
  photoshop: 34377,
  exif: 34665,
  icc: 34675,
  gps: 34853,
  subjectArea: 37396,
  makerNote: 37500,
  colourSpace: 40961,
  exifWidth: 40962,
  exifHeight: 40963,
  interoperability: 40965,
  subjectLocation: 41492,
  dngVersion: 50706,
};

export const PHOTOMETRIC = {
  whiteIsZero: 0,
  grey: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  yCbCr: 6,
  lab: 8,
  iccLab: 9,
};
/** A value of `TAG.resolutionUnit`. */
export const UNASSOCIATED_ALPHA = 2;
export const INCH = 2;

export const TYPE = { byte: 1, short: 3, long: 4, rational: 5, undefined: 7 };

/** The bytes of one value, by its type's number. */
export const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const BIG_TIFF = 43;

export interface Field {
  type: number;
  /** A view of the file, in its byte order. */
  data: Uint8Array;
}

export class Directory {
  readonly fields = new Map<number, Field>();
  /** The tags whose values lie past the end of the file. */
  readonly lost = new Set<number>();
  /** Where the offset of the next directory is. */
  readonly linkAt: number;
  readonly #entries = new Map<number, number>();

  constructor(
    readonly tiff: Tiff,
    readonly start: number,
  ) {
    const { file, word } = tiff;
    const [countBytes, entryBytes] = word === 8 ? [8, 20] : [2, 12];
    this.linkAt = start + countBytes + entryBytes * tiff.uint(start, countBytes);
    const end = Math.min(this.linkAt, file.length);
    for (let at = start + countBytes; at + entryBytes <= end; at += entryBytes) {
      const [tag, type] = [tiff.uint(at, 2), tiff.uint(at + 2, 2)];
      const length = (TYPE_BYTES[type] ?? 0) * tiff.uint(at + 4, word);
      const from = length <= word ? at + 4 + word : tiff.uint(at + 4 + word, word);
      if (from + length > file.length) this.lost.add(tag);
      else if (length > 0 && !this.fields.has(tag)) {
        this.fields.set(tag, { type, data: file.subarray(from, from + length) });
        this.#entries.set(tag, at);
      }
    }
  }

  bytes(tag: number): Uint8Array | undefined {
    return this.fields.get(tag)?.data;
  }

  /** The values of an unsigned integer or rational field; none if it is absent. */
  numbers(tag: number): number[] {
    const { type, data } = this.fields.get(tag) ?? {};
    if (!type || !data) return [];
    const { tiff } = this;
    const size = TYPE_BYTES[type];
    return Array.from({ length: data.length / size }, (_, index) => {
      const at = data.byteOffset - tiff.file.byteOffset + index * size;
      return type === TYPE.rational ? tiff.uint(at, 4) / tiff.uint(at + 4, 4) : tiff.uint(at, size);
    });
  }

  number(tag: number, fallback = 0): number {
    return this.numbers(tag)[0] ?? fallback;
  }

  /** The directory that a field points to. */
  child(tag: number): Directory | undefined {
    const start = this.number(tag);
    return start > 0 ? new Directory(this.tiff, start) : undefined;
  }

  /** Where a field's value is in the file. */
  offsetOf({ data }: Field): number {
    return data.byteOffset - this.tiff.file.byteOffset;
  }

  /** Takes fields out of a classic TIFF's directory, in the file itself. This object is then out of date. */
  remove(tags: number[]): void {
    const { file, isLittle } = this.tiff;
    if (!tags.some((tag) => this.fields.has(tag)) || this.linkAt > file.length) return;
    const rows = [...this.#entries]
      .filter(([tag]) => !tags.includes(tag))
      .map(([, at]) => file.subarray(at, at + 12));
    const directory = concat([integers(isLittle, 2, [rows.length]), ...rows]);
    file.fill(0, this.start, this.linkAt + 4).set(directory, this.start);
  }

  /** Changes a field of a classic TIFF to one integer, in the file itself. An absent field stays absent. */
  overwrite(tag: number, value: number): void {
    const at = this.#entries.get(tag);
    if (at === undefined) return;
    const type = value > 0xffff || this.fields.get(tag)?.type === TYPE.long ? TYPE.long : TYPE.short;
    const { file, isLittle } = this.tiff;
    const parts = [
      integers(isLittle, 2, [type]),
      integers(isLittle, 4, [1]),
      integers(isLittle, TYPE_BYTES[type], [value]),
    ];
    file.fill(0, at + 2, at + 12).set(concat(parts), at + 2);
  }
}

export class Tiff {
  readonly isLittle: boolean;
  /** The bytes of an offset: 4, or 8 in a BigTIFF. */
  readonly word: number;
  readonly first: Directory;

  constructor(readonly file: Uint8Array) {
    this.isLittle = file[0] === 0x49;
    this.word = this.uint(2, 2) === BIG_TIFF ? 8 : 4;
    this.first = new Directory(this, this.uint(this.word, this.word));
  }

  /** Past the end of the file there are zeros. */
  uint(at: number, size: number): number {
    return uintAt(this.file, at, size, this.isLittle);
  }

  /** The first directory and those linked behind it. */
  chain(): Directory[] {
    const found = new Map([[this.first.start, this.first]]);
    // Valid directories do not overlap, so together they are smaller than the file.
    for (let last = this.first, bytes = 0; bytes < this.file.length; bytes += last.linkAt - last.start) {
      const next = this.uint(last.linkAt, this.word);
      if (next === 0 || next >= this.file.length || found.has(next)) break;
      last = new Directory(this, next);
      found.set(next, last);
    }
    return [...found.values()];
  }
}
