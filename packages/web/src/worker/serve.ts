// What every worker does. Each entry point beside this file brings one coder.
import {
  type Container,
  type DecodeLossless,
  draw,
  FicError,
  losslessDecoder,
  readContainer,
  readerPool,
  type TileDecoder,
  toImageData,
} from '@fic/codec/internal';
import type { DecodeRequest, DecodeResponse, Outputs, PartName } from '../shared/messages.js';
import { inflate } from './inflate.js';
import { toPng } from './png.js';
import { toSrgb } from './profile.js';

type DecoderOf = (file: Container, part: (name: PartName) => string) => TileDecoder;

/** All that this worker has been sent. One that no file has needed is empty, and never read. */
const parts = new Map<PartName, string>();
const part = (name: PartName): string => parts.get(name) ?? '';

let decodeLossless: DecodeLossless | undefined;
const lossless: DecodeLossless = (stream, shape) => {
  decodeLossless ??= losslessDecoder(readerPool(part('lossless-decoder')));
  return decodeLossless(stream, shape);
};

async function fulfil(order: DecodeRequest, decoderOf: DecoderOf): Promise<Outputs[keyof Outputs]> {
  const { bytes, output, options } = order;
  for (const [name, deflated] of order.parts) if (!parts.has(name)) parts.set(name, await inflate(deflated));
  const file = readContainer(bytes, options.maxPixels);
  const picture = await draw({ file, decoder: { ...decoderOf(file, part), lossless } }, options);
  const { icc } = file.metadata;
  if (output === 'png') return toPng(picture, icc);
  return icc ? toSrgb(picture, icc) : toImageData(picture);
}

export function serve(decoderOf: DecoderOf): void {
  self.onmessage = async ({ data }: MessageEvent<DecodeRequest>) => {
    try {
      const result = await fulfil(data, decoderOf);
      postMessage({ result } satisfies DecodeResponse, {
        transfer: 'data' in result ? [result.data.buffer] : [],
      });
    } catch (error) {
      const code = error instanceof FicError ? error.code : undefined;
      postMessage({ message: (error as Error).message, code } satisfies DecodeResponse);
    }
  };
  postMessage('ready');
}
