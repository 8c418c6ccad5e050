export { beginFisher, searchFisher } from '../classic/encoder/fisher';
export { beginFull, loadChunk, scanChunk } from '../classic/encoder/full';
export { INPUT, setSource, setTarget } from '../classic/encoder/planes';
export { beginPool, FOUND, forgetFound, RANGES } from '../classic/encoder/pool';
export { domainMean, MEASURES, measure, rangeMean, selectRange } from '../classic/encoder/range';
export { beginSaupe, searchSaupe } from '../classic/encoder/saupe';
