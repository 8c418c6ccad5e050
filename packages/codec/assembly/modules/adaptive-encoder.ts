export { meanSquareChange } from '../adaptive/decoder/convergence';
export { setSearch } from '../adaptive/encoder/candidates';
export { setCare } from '../adaptive/encoder/choose';
export { findRepeats } from '../adaptive/encoder/copies';
export { setRepayment } from '../adaptive/encoder/debt';
export {
  beginMapPass,
  beginPartitionPass,
  partitionRoot,
  remapBlocks,
  rewrite,
} from '../adaptive/encoder/passes';
export { setDivisionBits } from '../adaptive/encoder/plan';
export { anticipateFilter, filterStrength } from '../adaptive/encoder/strength';
export { COARSE_WEIGHTS, FINE_WEIGHTS, ORIGINAL, TARGET } from '../adaptive/encoder/target';
export { weakenUnsettled } from '../adaptive/encoder/weaken';
export { COARSE_SHARES } from '../adaptive/encoder/weights';
export * from '../adaptive/plane-exports';
export { finishWriting } from '../range-coder';
