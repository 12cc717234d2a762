import type { Script } from './syntax';

/** In characters of source. Enough for the open documents and all that they import. */
const CAPACITY = 3_000_000;

/** Keeps parsed cells by their text, so that an edit costs only the cell that it changes. */
export class ScriptCache {
  private readonly scripts = new Map<string, Script>();
  private size = 0;

  get(source: string, parse: () => Script): Script {
    const { scripts } = this;
    const script = scripts.get(source) ?? parse();
    if (!scripts.delete(source)) this.size += source.length;
    for (const oldest of scripts.keys()) {
      if (this.size <= CAPACITY) break;
      scripts.delete(oldest);
      this.size -= oldest.length;
    }
    scripts.set(source, script);
    return script;
  }
}
