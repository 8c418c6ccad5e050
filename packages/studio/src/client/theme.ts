import { signal } from '@preact/signals';
import { withStorage } from './storage.js';

const STORAGE_KEY = 'fic-theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

const chosen = withStorage(() => localStorage.getItem(STORAGE_KEY));

export const dark = signal(chosen ? chosen === 'dark' : systemIsDark.matches);

systemIsDark.addEventListener('change', ({ matches }) => {
  dark.value = matches;
});
dark.subscribe((isDark) => {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
});

export function toggleTheme(): void {
  dark.value = !dark.value;
  withStorage(() => localStorage.setItem(STORAGE_KEY, dark.value ? 'dark' : 'light'));
}
