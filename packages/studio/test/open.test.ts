import { expect, it } from 'vitest';
import { whyUnread } from '../src/worker/open/image-files.js';
import { listSystems } from '../src/worker/open/systems.js';

const bytesOf = (text) => Buffer.from(text, 'latin1');

it.each([
  ['a.heic', '\0\0\0\x18ftypheic\0\0\0\0mif1heic', /HEIC.*fic encode/],
  ['a.avif', '\0\0\0\x18ftypmif1\0\0\0\0mif1avif', /AVIF.*fic encode/],
  ['misnamed.png', 'MM\0*\0\0\0\x08', /TIFF.*fic encode/],
  ['a.ppm', 'P3\n# made by hand\n1 1 255 0 0 0', /PPM.*fic encode/],
  ['a.NEF', 'MM\0*\0\0\0\x08', /camera raw/],
  ['a.jpg', '\xff\xd8\xff\xe0', /JPEG is damaged/],
  ['a.svg', '<?xml version="1.0"?>\n<svg viewBox="0 0 1 1"/>', /SVG.*as a PNG/],
])('says why the browser could not read %s', (name, head, reason) => {
  expect(whyUnread(bytesOf(head), name)).toMatch(reason);
});

it.each([
  ['notes.txt', 'Buy 2 ferns {or 3} by 10:30, 4 May 2021.', 'text with no maps'],
  ['package.json', '{"name": "x", "version": "1.0.0"}', 'text with no maps'],
  ['a.zip', 'PK\x03\x04\0\0\x08\x01\x02\x03', 'no kind of file that is known'],
  ['table.txt', '0.5 0 0 0.5 0 0\n0.5 0 0 0.5 oops 0', 'line 2'],
  ['system.txt', '{"maps": [', 'JSON is not valid'],
])("gives %s the parser's complaint only if it was meant as a system", (name, text, reason) => {
  expect(() => listSystems(bytesOf(text), name)).toThrow(reason);
});
