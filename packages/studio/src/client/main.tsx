import { render } from 'preact';
import { followAddress } from './address.js';
import { App } from './app.js';
import { acceptFiles } from './files.js';

followAddress();
acceptFiles();
render(<App />, document.body);
