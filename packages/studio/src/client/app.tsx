import { FolderOpen, LoaderCircle, Moon, Sun, Upload } from 'lucide-preact';
import { Compress } from './compress/compress.js';
import { Design } from './design/design.js';
import { deliver, hovering } from './files.js';
import { FlameViewer } from './flame/flame.js';
import { opened } from './flame/state.js';
import { opening, pickFile } from './picker.js';
import { dark, toggleTheme } from './theme.js';
import { Button, IconButton } from './ui/buttons.js';
import { Tabs } from './ui/tabs.js';
import { WORKSPACES, workspace } from './workspace.js';

const DROP_HINTS = {
  compress: 'Drop a picture to compress it, or a .fic to decode it',
  design: 'Drop a system to edit, a flame to view, or a picture to make a collage on',
};

function Workspace() {
  if (workspace.value === 'compress') return <Compress />;
  return opened.value ? <FlameViewer {...opened.value} /> : <Design />;
}

export function App() {
  return (
    <>
      <header class="masthead">
        <h1>
          <img src="icon.svg" alt="" />
          <span>
            fic <span>studio</span>
          </span>
        </h1>
        <Tabs label="Studio" names={WORKSPACES} current={workspace} />
        <div>
          <Button
            icon={opening.busy.value ? LoaderCircle : FolderOpen}
            label="Open"
            onClick={() => pickFile(deliver)}
          />
          <IconButton
            icon={dark.value ? Sun : Moon}
            label={dark.value ? 'Light theme' : 'Dark theme'}
            onClick={toggleTheme}
          />
        </div>
      </header>
      <main>
        <Workspace />
      </main>
      {hovering.value && (
        <div class="drop-zone">
          <Upload />
          {DROP_HINTS[workspace.value]}
        </div>
      )}
    </>
  );
}
