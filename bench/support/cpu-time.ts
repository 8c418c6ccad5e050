export function cpuMsSince(start: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The least processor time, in milliseconds, that each piece of work took when they ran in turn. */
export async function leastCpuTimes(works: (() => unknown)[], rounds: number): Promise<number[]> {
  const least = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = process.cpuUsage();
      await work();
      least[index] = Math.min(least[index], cpuMsSince(start));
    }
  }
  return least;
}
