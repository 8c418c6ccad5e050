// Writes the silhouette that the docs fit a system to.
import { leaf } from '../../bench/support/leaf.js';
import { writeImage } from '../../packages/cli/src/images/write.js';

await writeImage(process.argv[2], leaf(256));
