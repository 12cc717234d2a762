import type { Analysis } from '../service/analysis';
import { Analyzer } from './analyzer';
import type { Editor } from './editor';
import type { EditorSettings } from './editor-settings';

/** An analysis, with what it was made from. */
export interface Snapshot {
  readonly analysis: Analysis;
  /** The version of each text document that was read. */
  readonly versions: ReadonlyMap<string, number>;
  readonly settings: EditorSettings;
}

/** The analysis of one open document. Work that an edit overtakes is dropped: no stale result ever leaves here. */
export class LiveAnalysis {
  analyzer: Analyzer;
  /** The work on the document as it stands. Absent from an edit until the pause after it ends. */
  private work: Promise<Snapshot | undefined> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private waiting: (() => void)[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly uri: string,
    private readonly announce: (snapshot: Snapshot | undefined) => void,
  ) {
    this.analyzer = new Analyzer(editor, uri);
    this.invalidate(0);
  }

  invalidate(pauseMs: number): void {
    this.work = undefined;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.start(), pauseMs);
  }

  /** Starts afresh, with the editor's settings as they are now. */
  restart(): void {
    this.analyzer = new Analyzer(this.editor, this.uri);
    this.invalidate(0);
  }

  close(): void {
    this.work = Promise.resolve(undefined);
    this.endPause();
    this.announce(undefined);
  }

  async now(): Promise<Snapshot | undefined> {
    const work = this.work ?? this.start();
    const snapshot = await work;
    return this.work === work ? snapshot : this.now();
  }

  async afterPause(): Promise<Snapshot | undefined> {
    if (!this.work) await new Promise<void>((resolve) => this.waiting.push(resolve));
    return this.now();
  }

  private start(): Promise<Snapshot | undefined> {
    const work = this.analyze().catch((error: unknown) => void this.editor.logFailure(`Analysing ${this.uri}`, error));
    const announceIfFresh = (snapshot: Snapshot | undefined): void => {
      if (this.work === work) this.announce(snapshot);
    };
    this.work = work;
    this.editor.inBackground(`Reporting on ${this.uri}`, work.then(announceIfFresh));
    this.endPause();
    return work;
  }

  private async analyze(): Promise<Snapshot | undefined> {
    const { analyzer } = this;
    const reading = this.editor.storage.open.read(this.uri);
    const analysis = reading && (await analyzer.analyze(reading.document));
    this.editor.inBackground(`Reading the data of ${this.uri}`, this.readLocalData());
    return analysis && { analysis, versions: reading.versions, settings: await analyzer.settings };
  }

  private async readLocalData(): Promise<void> {
    // With no work, an analysis is due anyway.
    if ((await this.analyzer.localData?.refresh()) && this.work) this.invalidate(0);
  }

  private endPause(): void {
    clearTimeout(this.timer);
    for (const resume of this.waiting.splice(0)) resume();
  }
}
