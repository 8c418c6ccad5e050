import { Play, X } from 'lucide-preact';
import { Button } from '../ui/buttons.js';
import { cancel, encoding, halt, progress, resume } from './encoding.js';
import { previewing } from './preview.js';
import { original } from './state.js';

/** How far the file has come, or why it has not. */
export function Status() {
  if (halt.value) {
    return (
      <div class="floating status" role="alert">
        <p>{halt.value.reason}</p>
        {halt.value.canResume && <Button icon={Play} label="Encode" onClick={resume} />}
      </div>
    );
  }
  if (!encoding.busy.value || !original.value) return null;
  const isPreviewing = previewing.busy.value && progress.value === 0;
  return (
    <div class="floating status working">
      <div class="share">
        {isPreviewing ? 'Encoding the view…' : `Encoding… ${Math.floor(100 * progress.value)}%`}
        <progress aria-label="Encoding" value={progress.value} />
      </div>
      <Button icon={X} label="Cancel" onClick={cancel} />
    </div>
  );
}
