import type { Settings } from '../../conf/settings';
import type { Span } from '../../text/location';
import type { Interpreter } from './interpreter';
import { locate, sourceOf, type Place, type Unit } from './scope';

interface Task {
  /** The name by which other code would call it. */
  readonly name?: string;
  readonly place: Place;
  readonly code: Span;
  run(): void;
}

const wordsOf = (place: Place, code: Span): Set<string> => new Set(sourceOf(place, code).match(/[\p{L}\p{N}_]+/gu));

/** The analysed document's code that has not run: functions that nobody calls, and branches that are not taken. */
export class Backlog {
  private readonly states = new Map<Unit, Map<Span, Task | 'done'>>();
  private readonly settings = new Map<Task, Settings>();
  private waiting: Task[] = [];

  constructor(private readonly interpreter: Interpreter) {}

  /** Notes that a function or a branch has run. */
  done({ unit }: Place, code: Span): void {
    this.statesOf(unit)?.set(code, 'done');
  }

  addFunction(task: Task): void {
    const states = this.statesOf(task.place.unit);
    if (!states || states.has(task.code)) return;
    states.set(task.code, task);
    this.waiting.push(task);
  }

  /** `code` identifies the branch and `extent` covers it. It will see the variables as they are now. */
  addBranch(place: Place, code: Span, extent: Span, run: (place: Place) => void): void {
    if (this.statesOf(place.unit)?.has(code) !== false) return;
    const scope = place.scope.snapshot(wordsOf(place, extent));
    this.addFunction({ place, code, run: () => run({ ...place, scope }) });
  }

  drain(): void {
    while (this.waiting.length > 0) {
      const tasks = callersFirst(this.waiting.filter((task) => this.isOpen(task)));
      this.waiting = [];
      for (const task of tasks) {
        if (!this.isOpen(task)) continue;
        this.done(task.place, task.code);
        this.runAlone(task);
      }
    }
  }

  /** What a task leaves for later, as a class leaves its methods, will run with the settings that the task ends with. */
  private runAlone(task: Task): void {
    const { interpreter } = this;
    const { session, store } = interpreter;
    const earlier = this.waiting.length;
    session.detached(() => {
      interpreter.guarded(locate(task.place, task.code), () => store.attempt(() => task.run()));
      for (const added of this.waiting.slice(earlier)) this.settings.set(added, session.settings);
    }, this.settings.get(task));
  }

  private isOpen(task: Task): boolean {
    return this.statesOf(task.place.unit)?.get(task.code) === task;
  }

  private statesOf(unit: Unit): Map<Span, Task | 'done'> | undefined {
    if (unit.document !== this.interpreter.document) return undefined;
    const states = this.states.get(unit) ?? new Map<Span, Task | 'done'>();
    this.states.set(unit, states);
    return states;
  }
}

/** Puts a function after those that name it, so that it runs with their arguments if they do call it. */
function callersFirst(tasks: readonly Task[]): Task[] {
  const mentions = new Map<string, number>();
  const words = new Map(tasks.map((task) => [task, wordsOf(task.place, task.code)]));
  const named = new Map<string, Task[]>();
  for (const [task, own] of words) {
    if (task.name !== undefined) {
      own.delete(task.name);
      named
        .set(task.name, named.get(task.name) ?? [])
        .get(task.name)
        ?.push(task);
    }
    for (const word of own) mentions.set(word, (mentions.get(word) ?? 0) + 1);
  }
  const ordered = new Set(tasks.filter(({ name }) => name === undefined || !mentions.has(name)));
  for (const task of ordered) {
    for (const word of words.get(task) ?? []) {
      const left = (mentions.get(word) ?? 0) - 1;
      mentions.set(word, left);
      if (left === 0) for (const callee of named.get(word) ?? []) ordered.add(callee);
    }
  }
  return [...new Set([...ordered, ...tasks])];
}
