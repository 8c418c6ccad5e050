import { addWeights, decode, FicError, readContainer, toImageData } from '@fic/codec/internal';
import type { Answer, Order, Outputs } from '../shared/messages.js';
import { toPng } from './png.js';
import { toSrgb } from './profile.js';

async function draw({ bytes, output, options, weights }: Order): Promise<Outputs[keyof Outputs]> {
  addWeights(weights);
  const picture = await decode(bytes, options);
  const { icc } = readContainer(bytes, options.maxPixels).metadata;
  if (output === 'png') return toPng(picture, icc);
  return icc ? toSrgb(picture, icc) : toImageData(picture);
}

self.onmessage = async ({ data }: MessageEvent<Order>) => {
  try {
    const result = await draw(data);
    postMessage({ result } satisfies Answer, { transfer: 'data' in result ? [result.data.buffer] : [] });
  } catch (error) {
    const code = error instanceof FicError ? error.code : undefined;
    postMessage({ message: (error as Error).message, code } satisfies Answer);
  }
};
postMessage('ready');
