import {
  adaptiveDecoder,
  CHROMA_FILTER,
  CHROMA_MODEL,
  draw,
  FicError,
  format1,
  format2,
  LUMA_MODEL,
  readContainer,
  toImageData,
} from '@fic/codec/internal';
import type { Answer, Order, Outputs } from '../shared/messages.js';
import { toPng } from './png.js';
import { toSrgb } from './profile.js';

async function fulfil({ bytes, output, options, weights }: Order): Promise<Outputs[keyof Outputs]> {
  const file = readContainer(bytes, options.maxPixels);
  const format =
    file.version === 1
      ? format1({ model: weights.model, filter: weights.filter })
      : format2({
          lumaModel: LUMA_MODEL,
          chromaModel: CHROMA_MODEL,
          lumaFilter: (tune) => weights[tune === 'psnr' ? 'psnr-filter' : 'luma-filter'],
          chromaFilter: CHROMA_FILTER,
        });
  const picture = await draw({ file, decoder: adaptiveDecoder(format) }, options);
  const { icc } = file.metadata;
  if (output === 'png') return toPng(picture, icc);
  return icc ? toSrgb(picture, icc) : toImageData(picture);
}

self.onmessage = async ({ data }: MessageEvent<Order>) => {
  try {
    const result = await fulfil(data);
    postMessage({ result } satisfies Answer, { transfer: 'data' in result ? [result.data.buffer] : [] });
  } catch (error) {
    const code = error instanceof FicError ? error.code : undefined;
    postMessage({ message: (error as Error).message, code } satisfies Answer);
  }
};
postMessage('ready');
