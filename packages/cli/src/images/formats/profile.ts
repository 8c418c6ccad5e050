import type { Picture } from '@fic/codec';
import { hasAlpha, isGrey } from '../pixels/channels.js';
import { openWithSharp } from './common.js';

const TIFF_MAGIC = 'II*\0';
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const [LONG, UNDEFINED] = [4, 7];
const ICC_PROFILE = 34675;

/** An uncompressed TIFF: the header, the samples, the profile, and the directory that describes them. */
function wrapInTiff(picture: Picture, profile: Uint8Array): Buffer {
  const { width, height, channels, data } = picture;
  const entries = [
    { tag: 256, value: width },
    { tag: 257, value: height },
    { tag: 258, value: 8 }, // bits a sample
    { tag: 262, value: isGrey(picture) ? 1 : 2 },
    { tag: 273, value: HEADER_BYTES }, // where the samples start
    { tag: 277, value: channels },
    { tag: 279, value: data.length },
    ...(hasAlpha(picture) ? [{ tag: 338, value: 2 }] : []), // alpha is not premultiplied
    { tag: ICC_PROFILE, value: HEADER_BYTES + data.length },
  ];
  const header = Buffer.alloc(HEADER_BYTES, TIFF_MAGIC);
  header.writeUInt32LE(HEADER_BYTES + data.length + profile.length, TIFF_MAGIC.length);
  const directory = Buffer.alloc(2 + entries.length * ENTRY_BYTES + 4);
  let at = directory.writeUInt16LE(entries.length);
  for (const { tag, value } of entries) {
    at = directory.writeUInt16LE(tag, at);
    at = directory.writeUInt16LE(tag === ICC_PROFILE ? UNDEFINED : LONG, at);
    at = directory.writeUInt32LE(tag === ICC_PROFILE ? profile.length : 1, at);
    at = directory.writeUInt32LE(value, at);
  }
  return Buffer.concat([header, data, profile, directory]);
}

/** Converts from an ICC profile to sRGB. sharp takes a source profile only from a file, so it gets one. */
export async function applyProfile(picture: Picture, profile: Uint8Array): Promise<Picture> {
  return (await openWithSharp(wrapInTiff(picture, profile), 'TIFF')).read();
}
