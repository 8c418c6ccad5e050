import { expose } from 'comlink';
import { api } from './api.js';
import { HELPER_NAME, helperApi } from './helpers.js';

expose(self.name === HELPER_NAME ? helperApi : api);
