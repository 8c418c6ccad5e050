// A frame of a GIF or an animated PNG is a patch on the canvas that the frames before it have left.
import { COLOUR_CHANNELS, type Stored } from '../colour/stored.js';
import { blank, firstChannels, pick, type Samples, type Size, whiteOf } from '../pixels/samples.js';

export interface Frame extends Size {
  left: number;
  top: number;
  /** Whether it is laid over the canvas, or replaces its part of it. */
  blends: boolean;
  /** What becomes of its part of the canvas before the next frame. */
  disposal: 'keep' | 'clear' | 'restore';
  read(): Promise<Stored>;
}

/** Calls `visit` with the start and end, in the canvas's samples, of each row of the frame that lies on it. */
function eachRow(
  canvas: Samples,
  frame: Frame,
  visit: (start: number, end: number, row: number) => void,
): void {
  const { width, height, channels } = canvas;
  const length = Math.min(frame.width, width - frame.left) * channels;
  for (let row = 0; length > 0 && row < Math.min(frame.height, height - frame.top); row++) {
    const start = ((frame.top + row) * width + frame.left) * channels;
    visit(start, start + length, row);
  }
}

function paint(canvas: Samples, frame: Frame, stored: Stored): void {
  const { channels, data } = canvas;
  const [alpha, white] = [channels - 1, whiteOf(canvas)];
  const patch = pick(stored, [...firstChannels(alpha), stored.channels > alpha ? alpha : 'opaque']).data;
  eachRow(canvas, frame, (start, end, row) => {
    for (let to = start, from = row * stored.width * channels; to < end; to += channels, from += channels) {
      const above = patch[from + alpha];
      const below = frame.blends ? data[to + alpha] * (1 - above / white) : 0;
      for (let c = 0; c < alpha; c++)
        data[to + c] =
          below > 0
            ? (above * patch[from + c] + below * data[to + c]) / (above + below) + 0.5
            : patch[from + c];
      data[to + alpha] = above + below + 0.5;
    }
  });
}

function isOpaque(canvas: Samples): boolean {
  const { channels, data } = canvas;
  const white = whiteOf(canvas);
  for (let at = channels - 1; at < data.length; at += channels) if (data[at] < white) return false;
  return true;
}

/** The canvas once the last of these frames is on it. As in a browser, what no frame covers is transparent. */
export async function compose({ width, height }: Size, frames: Frame[]): Promise<Stored> {
  const last = frames[frames.length - 1];
  const stored = await last.read();
  const isWhole = last.left === 0 && last.top === 0 && last.width === width && last.height === height;
  if (isWhole && (frames.length === 1 || !last.blends)) return stored;

  const colours = COLOUR_CHANNELS[stored.model];
  const canvas = blank({ ...stored, width, height }, colours + 1);
  for (const frame of frames.slice(0, -1)) {
    if (frame.disposal === 'keep') paint(canvas, frame, await frame.read());
    if (frame.disposal === 'clear') eachRow(canvas, frame, (start, end) => canvas.data.fill(0, start, end));
  }
  paint(canvas, last, stored);
  return isOpaque(canvas)
    ? { ...stored, ...pick(canvas, firstChannels(colours)), extras: [] }
    : { ...stored, ...canvas, extras: ['alpha'] };
}
