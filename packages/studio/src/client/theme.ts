import { signal } from '@preact/signals';

const STORAGE_KEY = 'fic-theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** Some browsers refuse storage. The choice then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const chosen = withStorage((storage) => storage.getItem(STORAGE_KEY));

export const dark = signal(chosen ? chosen === 'dark' : systemIsDark.matches);

systemIsDark.addEventListener('change', ({ matches }) => {
  dark.value = matches;
});
dark.subscribe((isDark) => {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
});

export function toggleTheme(): void {
  dark.value = !dark.value;
  withStorage((storage) => storage.setItem(STORAGE_KEY, dark.value ? 'dark' : 'light'));
}
