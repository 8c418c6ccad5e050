import { render } from 'preact';
import { followAddress } from './address.js';
import { App } from './app.js';
import { saveAsItGoes } from './design/saving.js';
import { acceptFiles } from './files.js';
import { dismissErrors } from './notices.js';
import { ignoreStrayClicks } from './ui/stray-clicks.js';
import { workspace } from './workspace.js';

workspace.subscribe(dismissErrors);
saveAsItGoes();
followAddress();
acceptFiles();
ignoreStrayClicks();
render(<App />, document.body);
