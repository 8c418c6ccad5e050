// A user's program for a server. scripts/check-package.js compiles it against the installed package with no DOM
// library and none of Node's types, and runs it.
import { readHeader } from 'fic/codec';
import { readFlames, writeFlame } from 'fic/flame';
import { preset, render } from 'fic/ifs-core';
import { decodeFile, encodeFile, FileError, type NoteCode, readImage, writeImage } from 'fic/node';

// Two tiles, so that threads start where there are two cores.
const { image } = await render(preset('fern'), { size: { width: 1024, height: 200 }, points: 50_000 });
await writeImage('server.png', image);
const { notes, width } = await encodeFile('server.png', 'server.fic', { effort: 1 });
await decodeFile('server.fic', 'server.webp', { height: 50 });
const small = await readImage('server.webp');
const refusal = await readImage('server.fic').catch((error) => error instanceof FileError && error.code);
if (width !== 1024 || small.width !== 256 || refusal !== 'not-an-image') throw new Error('fic/node is wrong');

/** Only compiled. */
export const typed = () => {
  const codes: NoteCode[] = notes.map(({ code }) => code);
  return [codes, readHeader(small.data).width, readFlames(writeFlame(preset('fern')))];
};

// @ts-expect-error: were the types missing, this would be accepted.
export const mistyped = () => encodeFile('a.png', 'a.fic', { gray: true });
