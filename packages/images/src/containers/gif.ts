// A GIF file is a canvas and a palette, and then frames and extensions, each with its data in short blocks.
import { concat, latin1, littleEndian, nameAt, uintAt } from './bytes.js';

/** The names of applications' extensions. */
export const [GIF_PROFILE, GIF_XMP] = ['ICCRGBG1012', 'XMP DataXMP'];

const [FRAME, EXTENSION, TRAILER] = [0x2c, 0x21, 0x3b];
const [CONTROL, COMMENT, APPLICATION] = [0xf9, 0xfe, 0xff];
/** Where the header's flags are, which follow the canvas's size. */
const FLAGS_AT = 10;
const HEADER_BYTES = 13;

export interface GifFrame {
  left: number;
  top: number;
  width: number;
  height: number;
  /** What becomes of it before the next: 2 clears it, 3 restores what was there, and all else keeps it. */
  disposal: number;
  /** A GIF of this frame alone, on a canvas of its own size. */
  alone(): Uint8Array;
}

export interface Gif {
  width: number;
  height: number;
  frames: GifFrame[];
  /** The blocks of each application's extension, by its name. */
  applications: Map<string, Uint8Array>;
  comments: Uint8Array[];
  ending: 'whole' | 'no trailer' | 'cut short' | 'corrupt';
}

const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

function skipBlocks(file: Uint8Array, from: number): number {
  let at = from;
  while (file[at] > 0) at += 1 + file[at];
  return at + 1;
}

export function joinBlocks(blocks: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let at = 0; blocks[at] > 0; at += 1 + blocks[at])
    parts.push(blocks.subarray(at + 1, at + 1 + blocks[at]));
  return concat(parts);
}

function frameOf(screen: Uint8Array, control: Uint8Array, frame: Uint8Array): GifFrame {
  const [left, top, width, height] = [1, 3, 5, 7].map((at) => uintAt(frame, at, 2, true));
  const alone = () =>
    concat([
      latin1('GIF89a'),
      littleEndian(2, width, height),
      screen,
      control,
      Uint8Array.of(FRAME, 0, 0, 0, 0),
      frame.subarray(5),
      Uint8Array.of(TRAILER),
    ]);
  return { left, top, width, height, disposal: (control[3] >> 2) & 7, alone };
}

export function readGif(file: Uint8Array): Gif {
  const [width, height] = [6, 8].map((at) => uintAt(file, at, 2, true));
  const gif: Omit<Gif, 'ending'> = { width, height, frames: [], applications: new Map(), comments: [] };
  let at = HEADER_BYTES + paletteBytes(file[FLAGS_AT]);
  const screen = file.subarray(FLAGS_AT, at);
  let control = file.subarray(0, 0);
  while (at < file.length && file[at] !== TRAILER) {
    const start = at;
    if (file[at] === FRAME) {
      at = skipBlocks(file, at + 11 + paletteBytes(file[at + 9]));
      gif.frames.push(frameOf(screen, control, file.subarray(start, at)));
      control = file.subarray(0, 0);
    } else if (file[at] === EXTENSION) {
      at = skipBlocks(file, at + 2);
      const [kind, blocks] = [file[start + 1], file.subarray(start + 2, at)];
      if (kind === CONTROL) control = file.subarray(start, at);
      if (kind === COMMENT) gif.comments.push(blocks);
      if (kind === APPLICATION) gif.applications.set(nameAt(blocks, 1, 11), blocks.subarray(12));
    } else if (file[at] === 0) at++;
    else return { ...gif, ending: 'corrupt' };
  }
  return { ...gif, ending: at < file.length ? 'whole' : at > file.length ? 'cut short' : 'no trailer' };
}
