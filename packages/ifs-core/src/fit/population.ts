import type { FitResult, Role } from './job.js';
import type { Candidate } from './polish.js';
import type { Row } from './row.js';

/** What a job is to do. If it goes on from an elite, its result can take only that elite's place. */
export interface Plan {
  role: Role;
  rows: Row[];
  elite?: Candidate;
}

const ELITES = 3;
/** A shape of thin parts overlaps even its own attractor less well, but its copies cover it. */
const FOUND = { score: 0.975, covered: { score: 0.95, coverage: 0.98 } };
/** Less than this is no progress, in the overlap and in the coverage. */
const LEAST_GAIN = { score: 0.003, coverage: 0.015 };

/** What the search has found so far, and what it should try next. */
export class Population {
  /** The best systems, each of a lineage of its own, with the best first. */
  elites: Candidate[] = [];
  /** Rounds since the last progress. */
  idle = 0;
  private rounds = 0;
  /** The maps that the last round's covers chose. Choosing among them all is their crossover. */
  private known: Row[] = [];
  private record = { score: 0, coverage: 0 };

  /** Whether the elite seems to have the shape's own maps. */
  get found(): boolean {
    const { score, coverage } = this.record;
    return score >= FOUND.score || (score >= FOUND.covered.score && coverage >= FOUND.covered.coverage);
  }

  plans(): Plan[] {
    const { elites, known, rounds } = this;
    const fresh = (role: Role): Plan => ({ role, rows: [] });
    const cover: Plan = { role: 'cover', rows: known };
    const from = (role: Role, elite: Candidate): Plan => ({ role, rows: elite.rows, elite });
    const covers = [cover, cover, cover, rounds % 2 === 0 ? fresh('cover') : cover];
    // A likeness comes first, as it is the safer answer if the search is stopped at once.
    if (rounds === 0) return [fresh('restart'), ...covers, fresh('restart')];
    const runnerUp = elites[1 + (rounds % (ELITES - 1))];
    return [
      ...covers,
      fresh('restart'),
      from('mutate', elites[0]),
      from('mutate', runnerUp),
      from('polish', elites[0]),
    ];
  }

  enter(round: readonly { plan: Plan; result: FitResult }[]): void {
    const lineages = new Map<Candidate, Candidate>(this.elites.map((elite) => [elite, elite]));
    for (const { plan, result } of round) {
      const lineage = plan.elite ?? result;
      if (result.score > (lineages.get(lineage)?.score ?? -1)) lineages.set(lineage, result);
    }
    this.elites = [...lineages.values()].sort((a, b) => b.score - a.score).slice(0, ELITES);
    const covers = round.flatMap(({ result }) => result.cover ?? []);
    this.known = [...covers, ...this.elites.slice(0, 1)].flatMap(({ rows }) => rows);
    this.rounds++;
    this.idle++;
    const reached = {
      score: this.elites[0]?.score,
      coverage: Math.max(...covers.map(({ coverage }) => coverage)),
    };
    for (const measure of ['score', 'coverage'] as const) {
      if (!(reached[measure] >= this.record[measure] + LEAST_GAIN[measure])) continue;
      this.record[measure] = reached[measure];
      this.idle = 0;
    }
  }
}
