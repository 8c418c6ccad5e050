import { describe, expect, it } from 'vitest';
import { readAngle, readKilobytes, readNumber, within } from '../src/client/ui/quantities.js';
import { tablesAsText } from '../src/worker/open/html-tables.js';
import { listPasted, numbersIn } from '../src/worker/open/pasted.js';

describe('a field', () => {
  it.each([
    [
      readNumber,
      {
        '0,5': 0.5,
        '0,125': 0.125,
        '−2e-3': -0.002,
        '1 / 4': 0.25,
        '½': 0.5,
        '85 %': 0.85,
        'sqrt(4)/8': 0.25,
      },
    ],
    [
      readAngle,
      { 30: 30, '30°': 30, '-30 degrees': -30, 'π/6': 30, '2pi/3 rad': 120, '1 rad': 180 / Math.PI },
    ],
    [
      readKilobytes,
      { 20: 20, '20k': 20, '1 MB': 1000, '1,5 mb': 1500, '900 B': 0.9, '2 KiB': 2.048, '5 bytes': 0.005 },
    ],
  ])('reads what tables and flags do: %#', (read, values) => {
    for (const [text, value] of Object.entries(values)) expect(read(text), text).toBeCloseTo(value, 12);
  });

  it.each([
    [
      readNumber,
      ['', '-', '1/0', '1/', '1/2/3', 'Infinity', '0x10', 'half', '0.5*0.866', '30°', '1 2'],
      'is not a number',
    ],
    [readAngle, ['rad', '30 turns'], 'is not an angle'],
    [readKilobytes, ['MB', '50%', '1 TB'], 'is not a size'],
    [readKilobytes, ['1,500', '1,500 kB'], 'thousands or decimals'],
    [within({ min: 1e-9, max: 100 }), ['0', '101'], 'is not between 1e-9 and 100'],
  ])('refuses the rest in words: %#', (read, texts, words) => {
    for (const text of texts) expect(() => read(text), text).toThrow(words);
  });
});

describe("a web page's table", () => {
  it.each([
    ['paragraphs and entities', '<td><p>\n&minus;0.5&nbsp;</p><td><div>a<sub>11</sub></div>', '−0.5\ta11'],
    ['spans', '<th rowspan=2>w<th colspan=2>scale<th>p<tr><td>x<td>y<td>%', 'w\tscale\t\tp\n\tx\ty\t%'],
    ['a footnote and a power', '<td>0.5<sup><a>[1]</a></sup><td>10<sup>2</sup>', '0.5\t10^2'],
    [
      'a formula',
      `<td><math><semantics> <mfrac> <msqrt><mn>3</mn></msqrt> <mn>4</mn> </mfrac>
        <annotation>\\frac{\\sqrt3}4</annotation></semantics></math><span aria-hidden="true">43</span>`,
      '√3/4',
    ],
    [
      'another that lays it out',
      '<td>Menu<td><table><caption>Fern</caption><tr><td>1<td>2</table>',
      'Fern\n1\t2',
    ],
  ])('is read through %s', (_, cells, text) => {
    expect(tablesAsText(`<style>td { color: red }</style><table><tr>${cells}</table>`)).toBe(text);
  });

  it('is refused if its spans would fill the memory', () => {
    expect(() => tablesAsText(`<table>${'<td rowspan=99 colspan=99>'.repeat(400)}`)).toThrow(
      'over the limit',
    );
  });

  it('gives way to the plain text if it only numbers the lines of a file', () => {
    const lines = ['{"maps": [', '{"scale": 0.5}', ']}'];
    const html = `<table>${lines.map((line, i) => `<tr><td>${i + 1}<td>${line}`).join('')}</table>`;
    expect(listPasted({ html, text: lines.join('\n') }, 'pasted')[0].subject.maps).toHaveLength(1);
  });

  it('is a block of numbers only if every cell holds one', () => {
    const blocks = ['1, 2\r\n3, 4\r\n', '0,5\t1 / 2', 'a\tb\n1\t2', '1\t2\n3', '1\t\t2'];
    expect(blocks.map((text) => numbersIn({ html: '', text })?.flat())).toEqual([
      ['1', '2', '3', '4'],
      ['0,5', '1 / 2'],
      undefined,
      undefined,
      undefined,
    ]);
  });
});
