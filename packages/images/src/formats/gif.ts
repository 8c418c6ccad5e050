import { asBuffer } from '../containers/bytes.js';
import { framesNotes, type OpenImage } from './format.js';
import { readHeader, readSamples } from './libvips.js';

/** Where the data of the application extension with this name starts, if there is one. */
function extension(file: Buffer, name: string): number | undefined {
  const start = `\x21\xff\x0b${name}`;
  const at = file.indexOf(start, 0, 'latin1');
  return at < 0 ? undefined : at + start.length;
}

/** XMP stands in the file as plain text, up to a trailer that starts with these two bytes. */
function xmpOf(file: Buffer): Buffer | undefined {
  const start = extension(file, 'XMP DataXMP');
  return start ? file.subarray(start, Math.max(start, file.indexOf('\x01\xff', start, 'latin1'))) : undefined;
}

function profileOf(file: Buffer): Buffer | undefined {
  const start = extension(file, 'ICCRGBG1012');
  if (!start) return undefined;
  const blocks: Buffer[] = [];
  for (let at = start; file[at] > 0; at += 1 + file[at])
    blocks.push(file.subarray(at + 1, at + 1 + file[at]));
  return Buffer.concat(blocks);
}

export async function openGif(bytes: Uint8Array): Promise<OpenImage> {
  const file = asBuffer(bytes);
  const { width, height, pages } = await readHeader(file, 'GIF');
  return {
    width,
    height,
    xmp: xmpOf(file),
    notes: framesNotes('frame', pages),
    read: async (salvage) => ({
      // libvips only warns of blocks that lead nowhere.
      ...(await readSamples(file, 'GIF', salvage ? 'none' : 'warning')),
      icc: profileOf(file),
      mayBeGrey: true,
    }),
  };
}
