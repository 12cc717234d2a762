import type { Settings } from '../conf/settings';
import type { Hint } from '../plan/hint';
import type { Plan, SizeNote } from '../plan/plan';
import type { Event, FrameName, Loop, Moment, Program, Skipped, Step, Suppression, Trait } from '../plan/program';
import type { Site } from '../plan/site';
import { inputsOf, nodesOf, withoutNotes } from '../plan/walk';
import type { Location, Problem } from '../text/location';
import type { MappedText } from '../text/mapped-text';
import { readDirectives } from './directives';

type Circumstances = Omit<Moment, 'settings'>;

/** The state that all languages of a document share, as a Spark session does. It records the program as it runs. */
export class Session {
  /** The catalog and database that USE selected. */
  namespace: readonly string[] | undefined;
  readonly traits = new Set<Trait>();
  readonly starts: Site[] = [];

  private current: Settings;
  private circumstances: Circumstances = { conditional: false, detached: false, branch: {} };
  private views = new Map<string, Plan>();
  private frames = new Map<Plan, Site>();
  private readonly steps: Step[] = [];
  private readonly hints: Hint[] = [];
  private readonly escaped = new Set<Plan>();
  private readonly names = new Map<Plan, FrameName[]>();
  private readonly tableSizes: { name: string; note: SizeNote }[] = [];
  private readonly suppressions: Suppression[] = [];
  private readonly skipped: Skipped[] = [];
  private readonly problems: Problem[] = [];

  constructor(private readonly initialSettings: Settings) {
    this.current = initialSettings;
  }

  get settings(): Settings {
    return this.current;
  }

  record(event: Event): void {
    const step = { ...event, ...this.circumstances, settings: this.current };
    // The step is the assignment, so that a setting in force leads back to the code that made it.
    if (step.kind === 'setting' && step.verb === 'set') step.settings = this.current.with(step);
    if (step.kind === 'setting' && step.verb === 'unset') step.settings = this.current.reset(step.key);
    this.current = step.settings;
    this.steps.push(step);
  }

  /** SQL's RESET without a key. */
  resetSettings(): void {
    this.current = this.initialSettings;
  }

  /** Notes a frame that the code made, so that it is planned even if no action runs it. */
  frame(plan: Plan, site: Site): void {
    this.frames.set(plan, site);
  }

  /** Notes that a variable or a view now holds a frame. */
  name(plan: Plan, text: string, site: Site, isView = site.language === 'sql'): void {
    const frame = withoutNotes(plan);
    const names = this.names.get(frame) ?? [];
    this.names.set(frame, names);
    names.push({ text, isView, site, step: this.steps.length, loop: this.circumstances.loop });
  }

  /** The names that a frame has had so far. */
  namesOf(plan: Plan): readonly FrameName[] {
    return this.names.get(withoutNotes(plan)) ?? [];
  }

  hint(hint: Hint): void {
    this.hints.push(hint);
  }

  escape(plan: Plan): void {
    this.escaped.add(plan);
  }

  skip(location: Location, reason: string): void {
    this.skipped.push({ location, reason });
  }

  /** A global view's name starts with `global_temp.`. Without a plan, the view is dropped. */
  setView(name: string, plan: Plan | undefined): void {
    if (plan) this.views.set(name.toLowerCase(), plan);
    else this.views.delete(name.toLowerCase());
  }

  view(name: string): Plan | undefined {
    return this.views.get(name.toLowerCase());
  }

  /** Acts on a comment that governs the code at `covers`, and returns the size that it gives that code, if any. */
  comment(comment: MappedText, covers: Location): SizeNote | undefined {
    let note: SizeNote | undefined;
    for (const directive of readDirectives(comment)) {
      const location = comment.locate();
      if (directive.kind === 'invalid') this.problems.push({ location, message: directive.message });
      else if (directive.kind !== 'size') {
        this.suppressions.push({ ...directive, location, covers: directive.kind === 'ignore' ? covers : 'file' });
      } else if (directive.table === undefined) note = directive.note;
      else this.tableSizes.push({ name: directive.table, note: directive.note });
    }
    return note;
  }

  /** Runs code of which exactly one branch happens. Settings and views on which they disagree become unknown. */
  branches(branches: readonly (() => void)[]): void {
    const [settings, views] = [this.current, this.views];
    const [first, ...others] = branches.map((branch) => {
      [this.current, this.views] = [settings, new Map(views)];
      this.under({ conditional: true, branch: { outer: this.circumstances.branch } }, branch);
      return { settings: this.current, views: this.views };
    });
    if (!first) return;
    this.current = others.reduce((merged, other) => merged.merge(other.settings), first.settings);
    this.views = first.views;
    for (const [name, plan] of others.flatMap((other) => [...other.views])) {
      const rival = this.views.get(name) ?? plan;
      this.views.set(
        name,
        rival === plan ? plan : { kind: 'opaque', name, cause: 'disagreement', from: [rival, plan], isOneOfThem: true },
      );
    }
  }

  loop(loop: Loop, body: () => void): void {
    this.under({ loop }, body);
  }

  /** Runs a function that nobody calls. What it sets does not outlast it. */
  detached(body: () => void, settings = this.current): void {
    const outer = [this.current, this.views, this.frames, this.namespace] as const;
    const firstStep = this.steps.length;
    [this.current, this.views, this.frames] = [settings, new Map(this.views), new Map<Plan, Site>()];
    this.under({ detached: true, branch: {} }, () => {
      body();
      this.planLooseFrames(firstStep);
    });
    [this.current, this.views, this.frames, this.namespace] = outer;
  }

  finish(): Program {
    this.planLooseFrames(0);
    const { steps, starts, hints, escaped, names, tableSizes, suppressions, skipped, problems, traits } = this;
    const { initialSettings } = this;
    return {
      steps,
      starts,
      hints,
      escaped,
      names,
      tableSizes,
      suppressions,
      skipped,
      problems,
      traits,
      initialSettings,
    };
  }

  private under(circumstances: Partial<Circumstances>, body: () => void): void {
    const outer = this.circumstances;
    this.circumstances = { ...outer, ...circumstances };
    try {
      body();
    } finally {
      this.circumstances = outer;
    }
  }

  /** Makes a query of each frame that neither an action nor another frame reads. */
  private planLooseFrames(firstStep: number): void {
    const queried = this.steps.slice(firstStep).flatMap((step) => (step.kind === 'query' ? [step.plan] : []));
    const read = nodesOf([...queried, ...[...this.frames.keys()].flatMap(inputsOf)]);
    for (const [plan, site] of this.frames) {
      if (!read.has(plan)) this.record({ kind: 'query', plan, action: { kind: 'none' }, site });
    }
  }
}
