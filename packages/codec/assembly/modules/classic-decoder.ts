export { deblock } from '../classic/deblock';
export { largestDifference, squaredDifference } from '../classic/distance';
export { applyMaps, drawValues } from '../classic/iterate';
export { FIRST, RECORDS, SECOND } from '../classic/records';
