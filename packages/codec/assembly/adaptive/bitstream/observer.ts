// The host may watch a plane being coded: `inspect` tallies where the bits went, and training gathers examples.

/** A block is about to be coded, and `INPUTS` describes it. */
export declare function onBlock(x: i32, y: i32, logWidth: i32, logHeight: i32, base: i32, step: i32): void;

/** A decision was coded. */
export declare function onDecision(slot: i32, bit: i32, bits: f32): void;
