import type { Reporter } from '../terminal/report.js';

/** Says of each of these flags that was given that it has no effect. */
export function noteIgnored(flags: Record<string, unknown>, when: string, report: Reporter): void {
  for (const [flag, value] of Object.entries(flags))
    if (value !== undefined) report.ignored(`--${flag}`, when);
}
