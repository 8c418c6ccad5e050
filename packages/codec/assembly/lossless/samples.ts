// Codes a pixel by its samples: each is predicted, coded about its prediction, and then learned from.
import { bitLength } from '../common';
import { codeValue, Mode } from './binarisation';
import { beginDrawingSample, countDrawingSample } from './drawing-contexts';
import { Header } from './header';
import { predict, resetLinearPredictor, updateWeights } from './linear-predictor';
import { beginPhotographSample } from './photograph-contexts';
import { activityOf, measureActivities, residualAddress, residualAt } from './residuals';
import { channels, pixelAt, ROW, sampleOf, setPixel } from './tile';

/** With a palette, a pixel is one index. */
let sampleCount: i32 = 0;
let maxSample: i32 = 0;

export function resetSamples(header: Header): void {
  sampleCount = header.colours ? 1 : channels;
  maxSample = header.colours ? header.colours - 1 : 255;
  resetLinearPredictor(header.learningRate);
}

/** The size that the residual is likely to have, from those around it and from the slope or the channel before. */
function expectResidual(place: i32, x: i32, channel: i32): i32 {
  if (channel > 0) return (activityOf(channel) + 3 * abs(residualAt(x, 0, channel - 1))) >> 5;
  const corner = sampleOf(pixelAt(place - ROW - 4), 0);
  const slope =
    abs(sampleOf(pixelAt(place - 4), 0) - corner) + abs(sampleOf(pixelAt(place - ROW), 0) - corner);
  return (activityOf(0) + 16 * slope) >> 5;
}

/** Returns `known`, the pixel's earlier channels, with this one added. */
function codeSample(place: i32, x: i32, mode: Mode, channel: i32, known: i32): i32 {
  const prediction = max(0, min(16 * maxSample, inline.always(predict(place, x, channel, known))));
  const expected = inline.always(expectResidual(place, x, channel));
  if (mode === Mode.Drawing) beginDrawingSample(place, channel, known);
  else inline.always(beginPhotographSample(place, x, channel, prediction, expected));
  const actual = sampleOf(pixelAt(place), channel);
  const sample = codeValue(mode, channel, prediction, bitLength(expected >> 4), maxSample, actual);
  if (mode === Mode.Drawing) countDrawingSample(sample);
  const residual = 16 * sample - prediction;
  store<i32>(residualAddress(x, 0, channel), residual);
  inline.always(updateWeights(place, channel, residual, expected));
  return known | (sample << (8 * channel));
}

export function codeSamples(place: i32, x: i32, mode: Mode): void {
  measureActivities(x);
  let known = inline.always(codeSample(place, x, mode, 0, 0));
  if (sampleCount > 1) known = inline.always(codeSample(place, x, mode, 1, known));
  if (sampleCount > 2) known = inline.always(codeSample(place, x, mode, 2, known));
  if (sampleCount > 3) known = inline.always(codeSample(place, x, mode, 3, known));
  setPixel(place, known);
}
