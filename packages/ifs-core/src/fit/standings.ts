import type { Finding, Role } from './job.js';
import type { Candidate } from './polish.js';
import type { Row } from './row.js';

/** What a job is to do. If it goes on from a leader, its finding can take only that leader's place. */
export interface Plan {
  role: Role;
  rows: Row[];
  leader?: Candidate;
}

const LEADERS = 3;
/** A shape of thin parts overlaps even its own attractor less well, but its copies cover it. */
const FOUND = { score: 0.975, covered: { score: 0.95, cover: 0.98 } };
/** Less than this is no progress, in the overlap and in the cover. */
const LEAST_GAIN = { score: 0.003, cover: 0.015 };

/** What the search has found so far, and what it should try next. */
export class Standings {
  /** The best systems, each of a line of its own, with the best first. */
  leaders: Candidate[] = [];
  /** Rounds since the last progress. */
  idle = 0;
  private rounds = 0;
  /** The maps that the last round's gatherings chose. Choosing among them all crosses those gatherings. */
  private known: Row[] = [];
  private record = { score: 0, cover: 0 };

  /** Whether the leader seems to have the shape's own maps. */
  get found(): boolean {
    const { score, cover } = this.record;
    return score >= FOUND.score || (score >= FOUND.covered.score && cover >= FOUND.covered.cover);
  }

  plans(): Plan[] {
    const { leaders, known, rounds } = this;
    const fresh = (role: Role): Plan => ({ role, rows: [] });
    const gathering: Plan = { role: 'gather', rows: known };
    const from = (role: Role, leader: Candidate): Plan => ({ role, rows: leader.rows, leader });
    const gatherings = [gathering, gathering, gathering, rounds % 2 === 0 ? fresh('gather') : gathering];
    // A likeness comes first, as it is the safer answer if the search is stopped at once.
    if (rounds === 0) return [fresh('improvise'), ...gatherings, fresh('improvise')];
    const rival = leaders[1 + (rounds % (LEADERS - 1))];
    return [
      ...gatherings,
      fresh('improvise'),
      from('mend', leaders[0]),
      from('mend', rival),
      from('polish', leaders[0]),
    ];
  }

  enter(round: readonly { plan: Plan; finding: Finding }[]): void {
    const lines = new Map<Candidate, Candidate>(this.leaders.map((leader) => [leader, leader]));
    for (const { plan, finding } of round) {
      const line = plan.leader ?? finding;
      if (finding.score > (lines.get(line)?.score ?? -1)) lines.set(line, finding);
    }
    this.leaders = [...lines.values()].sort((a, b) => b.score - a.score).slice(0, LEADERS);
    const gatherings = round.flatMap(({ finding }) => finding.gathering ?? []);
    this.known = [...gatherings, ...this.leaders.slice(0, 1)].flatMap(({ rows }) => rows);
    this.rounds++;
    this.idle++;
    const reached = {
      score: this.leaders[0]?.score,
      cover: Math.max(...gatherings.map(({ cover }) => cover)),
    };
    for (const measure of ['score', 'cover'] as const) {
      if (!(reached[measure] >= this.record[measure] + LEAST_GAIN[measure])) continue;
      this.record[measure] = reached[measure];
      this.idle = 0;
    }
  }
}
