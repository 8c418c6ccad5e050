export { readPlane } from '../bitstream/partition';
export { filter } from '../decoder/filter';
export { drawColours, drawGrey, FINISHED_BLUE, FINISHED_LUMA, FINISHED_RED, PIXELS } from '../decoder/pixels';
export * from '../plane-exports';
export { repeatEdges, sampleAt } from '../tile';
