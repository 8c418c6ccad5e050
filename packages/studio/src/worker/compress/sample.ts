// The picture that is there on arrival. It has what a photograph has: smooth light, sharp edges and fine detail.
import { preset, render } from '@fic/ifs-core';
import { type Context, offscreen } from '../../shared/canvas.js';
import type { Original } from '../../shared/files.js';
import { toBitmap, toPicture } from '../pixels.js';

const WIDTH = 768;
const HEIGHT = 512;
const SHORE = 340;
const SUN = { x: 480, y: 178, radius: 30, glow: 300 };

const SKY = ['#1d2b64', '#6a4c93', '#e9727b', '#ffc981', '#ffe9b8'];
/** From the farthest to the nearest. Each fades into the mist at its foot. */
const RIDGES = [
  { level: 225, relief: 36, colours: ['#a7648f', '#f0a590'] },
  { level: 262, relief: 34, colours: ['#6b4580', '#c07f8f'] },
  { level: 305, relief: 22, colours: ['#2e2a5a', '#5d4573'] },
];
const FERNS = [
  { x: 60, height: 330, lean: 0.05 },
  { x: 95, height: 235, lean: 0.55 },
  { x: 735, height: 270, lean: -0.15 },
  { x: 700, height: 175, lean: -0.7 },
];

export async function drawLandscape(): Promise<Original> {
  const context = offscreen({ width: WIDTH, height: HEIGHT });
  paintSky(context);
  RIDGES.forEach((ridge, index) => {
    paintRidge(context, ridge, index + 1);
  });
  paintLake(context);
  await paintFerns(context);
  const { size } = await context.canvas.convertToBlob();
  const bitmap = context.canvas.transferToImageBitmap();
  const picture = toPicture(bitmap);
  return { bitmap, picture, own: picture, fileBytes: size, notes: [] };
}

function withStops(gradient: CanvasGradient, colours: string[]): CanvasGradient {
  for (const [i, colour] of colours.entries()) gradient.addColorStop(i / (colours.length - 1), colour);
  return gradient;
}

/** Weierstrass's function: a sum of ever finer waves, rough at every scale. */
function rough(x: number, phase: number): number {
  let sum = 0;
  for (let octave = 0; octave < 8; octave++)
    sum += 0.52 ** octave * Math.sin(2.1 ** octave * x + phase * (octave + 2) ** 2);
  return sum;
}

function paintSky(context: Context): void {
  const { x, y, radius, glow } = SUN;
  context.fillStyle = withStops(context.createLinearGradient(0, 0, 0, SHORE), SKY);
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = withStops(context.createRadialGradient(x, y, 0, x, y, glow), [
    '#fff0c0c0',
    '#ffb98030',
    '#ffb98000',
  ]);
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = '#fffbe8';
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function paintRidge(
  context: Context,
  { level, relief, colours }: (typeof RIDGES)[number],
  phase: number,
): void {
  context.beginPath();
  context.moveTo(0, SHORE);
  for (let x = 0; x <= WIDTH; x++) context.lineTo(x, Math.min(SHORE, level + relief * rough(x / 95, phase)));
  context.lineTo(WIDTH, SHORE);
  context.fillStyle = withStops(context.createLinearGradient(0, level - relief, 0, SHORE), colours);
  context.fill();
}

/** Mirrors the land row by row, each pushed aside by the ripples. */
function paintLake(context: Context): void {
  const land = offscreen({ width: WIDTH, height: SHORE });
  land.drawImage(context.canvas, 0, 0);
  for (let depth = 0; SHORE + depth < HEIGHT; depth++) {
    const ripple = (1 + depth / 22) * rough(Math.sqrt(depth) * 5, 1);
    context.drawImage(
      land.canvas,
      0,
      SHORE - 1 - 1.4 * depth,
      WIDTH,
      1,
      ripple - 20,
      SHORE + depth,
      WIDTH + 40,
      1,
    );
  }
  context.fillStyle = withStops(context.createLinearGradient(0, SHORE, 0, HEIGHT), [
    '#141c4630',
    '#0b1433b0',
  ]);
  context.fillRect(0, SHORE, WIDTH, HEIGHT);
}

async function paintFerns(context: Context): Promise<void> {
  const look = { palette: '#04170f,#0d3b22,#3f8f3a,#d8e26b', background: 'transparent' };
  const fern = await toBitmap((await render(preset('fern'), { ...look, size: 360, points: 1e6 })).image);
  for (const { x, height, lean } of FERNS) {
    const width = (height * fern.width) / fern.height;
    context.resetTransform();
    context.translate(x, HEIGHT + 20);
    context.rotate(lean);
    context.scale(Math.sign(lean), 1);
    context.drawImage(fern, -width / 2, -height, width, height);
  }
}
