import { decode, encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { embedSystems, LIMITS, polygonGame, preset, readSystems, writeJson } from '../src/index.js';
import { failure } from './support.js';

const PIXELS = { width: 2, height: 1, channels: 1, data: Uint8Array.of(7, 200) };
const bare = encode(PIXELS);
const game = { ...polygonGame(4, { rule: 'no-repeat' }), name: 'jeu ✓' };
const namesIn = (png) => readSystems(png).map(({ system }) => system.name);

describe('a PNG', () => {
  it('carries a whole system, and stays a PNG with the same pixels', () => {
    const png = embedSystems(bare, [game]);
    expect(readSystems(png)[0].system).toEqual(readSystems(writeJson(game))[0].system);
    expect(decode(png, { checkCrc: true })).toMatchObject(PIXELS);
  });

  it('carries several, in place of those that it had', () => {
    const png = embedSystems(embedSystems(bare, [game]), ['fern', 'tree'].map(preset));
    expect(namesIn(png)).toEqual(['fern', 'tree']);
    expect(embedSystems(png, [])).toEqual(bare);
  });

  it('opens however large it is, from its start alone, and with the system as Latin-1 text', () => {
    const png = embedSystems(bare, [game]);
    expect(namesIn(Buffer.concat([png, Buffer.alloc(LIMITS.fileBytes)]))).toEqual([game.name]);
    expect(namesIn(png.subarray(0, -20))).toEqual([game.name]);
    expect(namesIn(encode({ ...PIXELS, text: { 'fic-ifs': writeJson(preset('koch')) } }))).toEqual(['koch']);
  });

  it('is refused if its system is missing or damaged', () => {
    expect(() => readSystems(bare)).toThrow(failure('syntax', /carries no system/));
    expect(() => readSystems(embedSystems(bare, [game]).with(99, 55))).toThrow(failure('syntax', /damaged/));
    expect(() => embedSystems(bare.subarray(0, 40), [game])).toThrow(failure('bad-option', /whole PNG/));
  });
});
