import { effect } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';

/**
 * Runs `react` while a component is on the page, and again as soon as a signal that it read changes.
 * `useSignalEffect` would wait for a frame, in which the page would seem to have nothing left to do.
 */
export function useReaction(react: () => void): void {
  useLayoutEffect(() => effect(react), []);
}
