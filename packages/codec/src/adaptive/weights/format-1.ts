// Importing this lets the decoder read format 1.
import { PACKED } from './format-1.generated.js';
import { addWeights } from './store.js';

addWeights(PACKED);
