// What a commander program accepts, found by offering it values.

/** The ends of every range, every choice, and every notation. */
const VALUES = `
  -1e9 -0.8 0 1/16 0.1 1 2 4 8 9 10 16 32 64 100 256 1000 65535 4294967295 1e12 +2 .5 20k 1.5M 1G 4Ki 2Mi 20kB
  800x600 800×600 1,5,9 -0.5,1/3 1,2,3 -1,0,1e-9,2.5 fic jpeg webp avif fic,webp chaos hutchinson escape ESCAPE
  density map mask logistic tent linear`
  .trim()
  .split(/\s+/);
const ANY_TEXT = 'any-text';

/** Whether the command takes these words as flags, and leaves none over. */
export function accepts(command, words) {
  command.exitOverride().configureOutput({ outputError() {} });
  try {
    return Object.values(command.parseOptions(words)).flat().length === 0;
  } catch {
    return false;
  }
}

function valuesOf(command, { long, required }) {
  if (!required) return '';
  if (accepts(command, [long, ANY_TEXT])) return ANY_TEXT;
  return VALUES.filter((value) => accepts(command, [long, value])).join(' ');
}

const namesOf = ({ short, long }) => (short ? `${short} ${long}` : long);

/** The pairs of flags that may not be given together. */
export const conflictsOf = ({ options }) =>
  options.flatMap((a, i) =>
    options
      .slice(i + 1)
      .filter(
        (b) => a.conflictsWith.includes(b.attributeName()) || b.conflictsWith.includes(a.attributeName()),
      )
      .map((b) => [a.long, b.long].sort().join(' ')),
  );

export const operandsOf = (command) =>
  command.registeredArguments.map(({ required, variadic }) => ({ required, variadic }));

export const describeCommands = ({ commands }) =>
  commands.map((command) => ({
    names: [command.name(), ...command.aliases()],
    operands: operandsOf(command),
    flags: Object.fromEntries(command.options.map((option) => [namesOf(option), valuesOf(command, option)])),
    conflicts: conflictsOf(command),
  }));
