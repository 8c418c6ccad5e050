// Pictures like screenshots, so that lettering is not taken for noise and same-size maps are learned. The letters are
// made up, as fonts differ from machine to machine.
import { random, randomBelow } from './random.js';

const LETTERS = 24;

/** A few strokes between the points of a small grid. */
function inventLetter(size: number): string {
  const point = () => `${(randomBelow(3) * size) / 4} ${(-randomBelow(random() < 0.7 ? 3 : 4) * size) / 4}`;
  const strokes = Array.from({ length: 2 + randomBelow(3) }, () =>
    random() < 0.5 ? `L${point()}` : `Q${point()} ${point()}`,
  );
  return `M${point()}${strokes.join('')}`;
}

function drawPanel(top: number, side: number): string {
  const colour = () => `rgb(${[0, 0, 0].map(() => randomBelow(256))})`;
  const [paper, ink] = [
    ['#fff', '#111'],
    ['#202428', '#ddd'],
    ['#fff', colour()],
    [colour(), colour()],
  ][randomBelow(4)];
  const size = 10 + randomBelow(12);
  const letters = Array.from({ length: LETTERS }, () => inventLetter(size));
  const words = Array.from({ length: 4 + randomBelow(30) }, () =>
    Array.from({ length: 2 + randomBelow(6) }, () => letters[randomBelow(LETTERS)]),
  );
  const advance = Math.round(0.7 * size);
  let text = '';
  for (let y = top + 8 + size; y < top + side / 2; y += size + 6) {
    for (let x = 24, end = side - randomBelow(side / 2); x < end; x += advance) {
      for (const letter of words[randomBelow(words.length)]) {
        text += `<path transform="translate(${x} ${y})" d="${letter}"/>`;
        x += advance;
      }
    }
  }
  const panel = `<rect x="${randomBelow(20)}" y="${top + randomBelow(9)}" width="${side - 26}" height="${side}" fill="${paper}"/>`;
  return `${panel}<g fill="none" stroke="${ink}" stroke-width="${size / 12}">${text}</g>`;
}

/** An SVG of panels with lines of text on them. */
export function drawPage(side: number): Buffer {
  const body = `<rect width="${side}" height="${side}" fill="#eee"/>${drawPanel(0, side)}${drawPanel(side / 2, side)}`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">${body}</svg>`,
  );
}
