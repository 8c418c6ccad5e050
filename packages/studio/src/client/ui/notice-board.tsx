import { CircleAlert, Info, X } from 'lucide-preact';
import { dismiss, notices, ongoing } from '../notices.js';
import { IconButton } from './buttons.js';
import { Working } from './working.js';

export function NoticeBoard() {
  return (
    <div class="notices" aria-live="polite">
      {ongoing.value && <Working {...ongoing.value} />}
      {notices.value.map((notice) => (
        <div
          key={notice.text}
          class={`notice ${notice.kind}`}
          role={notice.kind === 'error' ? 'alert' : 'note'}
        >
          {notice.kind === 'error' ? <CircleAlert /> : <Info />}
          <p>{notice.text}</p>
          {notice.offer && (
            <button
              type="button"
              class="button"
              onClick={() => {
                dismiss(notice);
                notice.offer?.accept();
              }}
            >
              {notice.offer.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
