/** The least processor time, in milliseconds, that each piece of work took when they ran in turn. */
export async function leastCpuTimes(works: (() => unknown)[], rounds: number): Promise<number[]> {
  const least = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = process.cpuUsage();
      await work();
      const { user, system } = process.cpuUsage(start);
      least[index] = Math.min(least[index], (user + system) / 1000);
    }
  }
  return least;
}
