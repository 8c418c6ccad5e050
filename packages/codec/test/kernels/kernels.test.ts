// Holds each WebAssembly kernel to a plain twin: one in twins/, or a part of the reference decoder.
// The checks run as one file so that the kernels are compiled once.
import './checks/bitstream.js';
import './checks/candidates.js';
import './checks/choose.js';
import './checks/collage.js';
import './checks/convergence.js';
import './checks/copies.js';
import './checks/decoder.js';
import './checks/estimate.js';
import './checks/passes.js';
import './checks/plan.js';
import './checks/strength.js';
