// File handling for the command. Every run loads this, so it imports no library.
export { blaming, codeOf, explain, FileError, refusal } from './errors.js';
export { fromNative, native } from './names.js';
export type { Contents } from './publish.js';
export { type HeadCheck, readFile, readStream, type Source } from './read.js';
export {
  type File,
  fileIdentity,
  IGNORES_CASE,
  identityOf,
  isFolder,
  isLink,
  isStream,
  listFolder,
  peek,
  placeOf,
} from './stat.js';
export { type Destination, fileDestination, typeOfName } from './write.js';
