import { Play } from 'lucide-preact';
import { Button } from '../ui/buttons.js';
import { Working } from '../ui/working.js';
import { cancel, encoding, halt, progress } from './encoding.js';
import { previewing } from './preview.js';
import { original } from './state.js';

/** How far the file has come, or why it has not. */
export function Status() {
  if (halt.value) {
    const { reason, remedy } = halt.value;
    return (
      <div class="floating status" role="alert">
        <p>{reason}</p>
        {remedy && <Button icon={Play} label={remedy.label} onClick={remedy.accept} />}
      </div>
    );
  }
  if (!encoding.busy.value || !original.value) return null;
  return <Working label={phase()} done={progress.value} onCancel={cancel} />;
}

function phase(): string {
  if (progress.value === 1) return 'Scoring';
  return previewing.busy.value && progress.value === 0 ? 'Encoding the view' : 'Encoding';
}
