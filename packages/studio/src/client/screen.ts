import { signal } from '@preact/signals';

/** styles/phone.css has the same bounds. */
const query = matchMedia('(width < 860px) or (height < 480px)');

/** Whether the screen is a phone's, either way up. */
export const compact = signal(query.matches);

query.addEventListener('change', ({ matches }) => {
  compact.value = matches;
});
