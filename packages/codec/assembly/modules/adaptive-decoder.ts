export { readPlane } from '../adaptive/bitstream/partition';
export { BLOCK_FIELDS, describeBlock } from '../adaptive/decoder/describe';
export { filter } from '../adaptive/decoder/filter';
export {
  drawColours,
  drawGrey,
  FINISHED_BLUE,
  FINISHED_LUMA,
  FINISHED_RED,
  PIXELS,
} from '../adaptive/decoder/pixels';
export * from '../adaptive/plane-exports';
export { repeatEdges, sampleAt } from '../adaptive/tile';
