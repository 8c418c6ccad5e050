import { X } from 'lucide-preact';
import { Button } from './buttons.js';

interface WorkingProps {
  label: string;
  /** From 0 to 1. */
  done: number;
  onCancel: () => void;
}

/** Floats on a stage while long work goes on. */
export function Working({ label, done, onCancel }: WorkingProps) {
  return (
    <div class="floating status working" aria-live="off">
      <div class="share">
        {label}… {done > 0 && done < 1 && `${Math.floor(100 * done)}%`}
        <progress aria-label={label} value={done} />
      </div>
      <Button icon={X} label="Cancel" onClick={onCancel} />
    </div>
  );
}
