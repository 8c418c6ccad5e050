import { IMAGE_TYPES, type Note, type Tagged, toImageFile } from '@fic/images';
import { blaming } from '@fic/node/files';
import { outputName, outputType, writeOutput } from '../io/output.js';
import type { NoteListener } from '../terminal/report.js';

/** Writes the picture and its metadata. The path's extension names the type, and `note` hears what that loses. */
export function writeImage(path: string, picture: Tagged, note?: NoteListener): Promise<void> {
  const type = outputType(path, IMAGE_TYPES);
  const name = outputName(path);
  const onNote = ({ code, message }: Note) => note?.(`${name}: ${message}`, code);
  return blaming(name, async () => writeOutput(path, await toImageFile(picture, type, { onNote })));
}
