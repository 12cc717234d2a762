import { parseSize } from '../support/bytes';
import { exactly, type Range } from '../support/range';
import type { Location } from '../text/location';
import type { Target } from './target';

/** One act of giving a setting a value. */
export interface Assignment {
  readonly key: string;
  /** As Spark receives it. Undefined when it is computed from something that we cannot see. */
  readonly value: string | undefined;
  /** `startup` precedes the session, `builder` may or may not, and `runtime` acts on a running one. */
  readonly phase: 'startup' | 'builder' | 'runtime';
  readonly location?: Location;
}

export interface SettingInForce {
  readonly key: string;
  /** Undefined when it is unset with no default, computed, or differs between branches. */
  readonly value: string | undefined;
  /** Absent when the default applies. */
  readonly assignment?: Assignment;
}

const DEFAULTS: Record<string, string> = {
  'spark.sql.autoBroadcastJoinThreshold': '10MB',
  'spark.sql.shuffle.partitions': '200',
  'spark.sql.adaptive.enabled': 'true',
};

/** The settings in force at one moment of a program. Immutable. */
export class Settings {
  constructor(
    readonly target: Target,
    private readonly assigned: ReadonlyMap<string, Assignment> = new Map(),
  ) {}

  /** An assignment that Spark would refuse changes nothing. */
  with(assignment: Assignment): Settings {
    return new Settings(this.target, new Map(this.assigned).set(assignment.key, assignment));
  }

  /** Returns one key, or all, to its default. */
  reset(key?: string): Settings {
    return new Settings(this.target, new Map([...this.assigned].filter(([name]) => key !== undefined && name !== key)));
  }

  /** What holds after either of two branches: a key on which they disagree has an unknown value. */
  merge(other: Settings): Settings {
    if (other === this) return this;
    const merged = new Map([...other.assigned, ...this.assigned]);
    for (const [key, assignment] of merged) {
      if (this.get(key).value !== other.get(key).value) merged.set(key, { ...assignment, value: undefined });
    }
    return new Settings(this.target, merged);
  }

  get(key: string): SettingInForce {
    const assignment = this.assigned.get(key);
    return assignment ? { key, value: assignment.value, assignment } : { key, value: DEFAULTS[key] };
  }

  /** Undefined when the value is unknown. */
  flag(key: string): boolean | undefined {
    const value = this.get(key).value;
    return value === undefined ? undefined : value.trim().toLowerCase() === 'true';
  }

  /**
   * A number, a size in bytes or a time in milliseconds. It is a range where a platform's default is uncertain, and
   * undefined when the value is unknown, unset or not a number, as with `auto`.
   */
  amount(key: string): Range | undefined {
    const value = this.get(key).value;
    const amount = value === undefined ? NaN : (parseSize(value) ?? Number(value));
    return Number.isNaN(amount) ? undefined : exactly(amount);
  }
}
