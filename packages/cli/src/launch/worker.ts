import { loadBundle } from './load.js';

export default loadBundle().perform;
