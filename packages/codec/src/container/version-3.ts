// The classic coder's files.
import { type Channels, colourChannels } from '../picture.js';
import { damaged, varint } from './bytes.js';
import type { Layout, MapRules } from './layout.js';
import { asChannels, MAX_QUANTISER, MAX_STREAM_BYTES, type VersionWriter } from './version.js';

const OFFSET_FLAG = 0x40;
const ISOMETRIES_FLAG = 0x80;

/** Range blocks have sides from 2¹ to 2⁶. */
export const MIN_LOG = 1;
export const MAX_LOG = 6;
export const MAX_DOMAIN_STEP = 64;
/** Enough for contrasts of 15/16 in the offset form. */
export const MAX_ITERATIONS = 127;

export function classicLayout(channels: Channels, rules: MapRules): Layout {
  const planes = colourChannels(channels);
  return { version: 3, channels, planes, lossless: false, tune: 'psnr', halfChroma: false, rules };
}

/** For a layout that is known to be of this version. */
export const rulesOf = ({ rules }: Layout): MapRules => rules as MapRules;

export const VERSION_3: VersionWriter = {
  hasChunks: true,
  readLayout(reader) {
    const [channels, flags] = reader.take(2);
    const [minLog, maxLog] = [flags & 7, (flags >> 3) & 7];
    if (minLog < MIN_LOG || minLog > maxLog || maxLog > MAX_LOG)
      throw damaged(`its blocks have sides from ${1 << minLog} to ${1 << maxLog}`);
    return classicLayout(asChannels(channels), {
      form: flags & OFFSET_FLAG ? 'offset' : 'mean',
      minLog,
      maxLog,
      isometries: flags & ISOMETRIES_FLAG ? 8 : 1,
      nearStep: reader.varint('the near lattice', 1, MAX_DOMAIN_STEP),
      farStep: reader.varint('the far lattice', 1, MAX_DOMAIN_STEP),
      contrastStep: reader.take(1)[0],
    });
  },
  writeLayout(layout) {
    const { form, minLog, maxLog, isometries, nearStep, farStep, contrastStep } = rulesOf(layout);
    const flags = (form === 'offset' ? OFFSET_FLAG : 0) | (isometries > 1 ? ISOMETRIES_FLAG : 0);
    return [layout.channels, minLog | (maxLog << 3) | flags, nearStep, farStep, contrastStep];
  },
  readPlane(reader) {
    const quantiser = reader.varint('a quantiser', 1, MAX_QUANTISER);
    const iterations = reader.varint("a plane's iterations", 0, MAX_ITERATIONS);
    const [strength] = reader.take(1);
    const stream = reader.copy(reader.varint("a plane's length", 0, MAX_STREAM_BYTES));
    return { quantiser, iterations, strength, copies: false, stream };
  },
  writePlaneHeader: ({ quantiser, iterations, strength, stream }) => [
    ...varint(quantiser),
    iterations,
    strength,
    ...varint(stream.length),
  ],
};
