import type { Settings } from '../../conf/settings';
import type { Program, Step } from '../../plan/program';
import type { WriteStep } from './uses';

/** A write, with its place in the program's steps. */
export interface Placed {
  readonly write: WriteStep;
  readonly index: number;
}

/** Answers questions about what follows a step without a search from each one. Work is any step but a setting. */
export class Timeline {
  /** Whether frames or code out of sight may run queries that are not among the steps. */
  readonly isIncomplete: boolean;
  readonly finalSettings: Settings;
  readonly lastWork: number;
  readonly firstAction: number;
  private readonly firstUses = new Map<string, number>();
  private readonly nextUses = new Map<number, number>();
  private readonly workBefore: number[] = [];
  private readonly lastWorkWithSwitch = new Map<string, number>();

  constructor(private readonly program: Program) {
    const { steps, escaped, skipped } = program;
    this.isIncomplete = escaped.size > 0 || skipped.length > 0;
    this.finalSettings = steps.findLast((step) => !step.detached)?.settings ?? program.initialSettings;
    this.lastWork = steps.findLastIndex((step) => step.kind !== 'setting');
    this.firstAction = steps.findIndex(
      (step) => step.kind === 'query' && step.action.kind !== 'none' && !step.detached,
    );
    const latestUses = new Map<string, number>();
    let work = 0;
    for (const [index, step] of steps.entries()) {
      this.workBefore.push(work);
      if (step.kind !== 'setting') work++;
      if (step.kind !== 'setting' || step.verb === 'mention') continue;
      const previous = latestUses.get(step.key);
      if (previous === undefined) this.firstUses.set(step.key, index);
      else this.nextUses.set(previous, index);
      latestUses.set(step.key, index);
    }
  }

  isOnlyUse({ write, index }: Placed): boolean {
    return this.firstUses.get(write.key) === index && !this.nextUses.has(index);
  }

  /** The next step that names the same key, if only other settings come between. */
  nextUseBeforeWork({ index }: Placed): { step: Step; distance: number } | undefined {
    const next = this.nextUses.get(index) ?? -1;
    const step = this.program.steps[next];
    return step && this.workBefore[next] === this.workBefore[index] ? { step, distance: next - index } : undefined;
  }

  /** Whether a switch is off at the end, and for all work from a step on. */
  staysOff(key: string, from: number): boolean {
    let last = this.lastWorkWithSwitch.get(key);
    last ??= this.program.steps.findLastIndex((step) => step.kind !== 'setting' && step.settings.flag(key) !== false);
    this.lastWorkWithSwitch.set(key, last);
    return last < from && this.finalSettings.flag(key) === false;
  }
}
