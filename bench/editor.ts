// The built server, driven over the protocol. A hover ends the pause after typing, so no figure includes that pause.
import { TestClient } from '../test/lsp/support/client';
import { ratio, type Figure } from './figure';
import { busyMs, peakMb, percentile, usageOf } from './measure';
import { notebookCells, STATISTICS } from './programs';

const LARGE = { cells: 200, edits: 100 };
const SMALL = { cells: 5, edits: 10_000 };
/** Shares no factor with the counts of cells, so that edits visit them all. */
const STRIDE = 37;

async function withServer<T>(work: (client: TestClient) => Promise<T>): Promise<T> {
  const client = await new TestClient({ files: { 'joinsight.stats.json': STATISTICS } }).start();
  try {
    return await work(client);
  } finally {
    await client.stop();
  }
}

/** How long the server works on a change, until it has published diagnostics and answered a hover. */
async function costOf(client: TestClient, cell: string, change: () => Promise<unknown>): Promise<number> {
  const before = busyMs(client.pid);
  await change();
  await client.hover(cell, '');
  return busyMs(client.pid) - before;
}

/** The mark makes the text of each cell, and of each SQL statement, new to the server. */
async function open(client: TestClient, count: number, mark: string): Promise<{ cells: string[]; ms: number }> {
  const sources = notebookCells(count).map(
    (source) => `edit = 0\n${source.replaceAll('total', `total${mark}`)}#${mark}`,
  );
  const before = busyMs(client.pid);
  const cells = await client.openNotebook(`notebook${mark}.ipynb`, sources);
  await client.hover(cells[0] ?? '', '');
  return { cells, ms: busyMs(client.pid) - before };
}

async function edit(client: TestClient, cells: readonly string[], from: number, to: number): Promise<number[]> {
  const costs: number[] = [];
  for (let turn = from; turn < to; turn++) {
    const cell = cells[(turn * STRIDE) % cells.length] ?? '';
    const [line = ''] = client.text(cell).split('\n', 1);
    costs.push(await costOf(client, cell, () => client.replace(cell, line, `edit = ${turn + 1}`)));
  }
  return costs;
}

async function startFigures(): Promise<Figure[]> {
  const starts: number[] = [];
  for (let turn = 0; turn < 3; turn++) {
    starts.push(await withServer((client) => open(client, SMALL.cells, 'a').then(() => busyMs(client.pid))));
  }
  const empty = usageOf([process.execPath, '--eval', '']).ms;
  const name = 'Start to first diagnostics, against an empty Node';
  return [{ name, ...ratio(Math.min(...starts), empty), target: { atMost: 10 } }];
}

async function editFigures(client: TestClient): Promise<Figure[]> {
  const first = await open(client, LARGE.cells, 'a');
  const costs = await edit(client, first.cells, 0, LARGE.edits);
  const peak = peakMb(client.pid);
  const second = await open(client, LARGE.cells, 'b');
  const slow = percentile(costs, 95);
  return [
    { name: 'Edit, median', value: percentile(costs, 50), unit: ' ms' },
    { name: 'Edit, 95th percentile', value: slow, unit: ' ms', target: { atMost: 30 } },
    { name: 'That, against the first analysis', ...ratio(slow, first.ms), target: { atMost: 0.2 } },
    { name: 'That, against a full analysis by a warm server', ...ratio(slow, second.ms), target: { atMost: 0.2 } },
    { name: 'Peak memory over those edits', value: peak, unit: ' MB', target: { atMost: 200 } },
  ];
}

async function enduranceFigures(client: TestClient): Promise<Figure[]> {
  const { cells } = await open(client, SMALL.cells, 'a');
  const warmUp = SMALL.edits / 5;
  await edit(client, cells, 0, warmUp);
  const early = peakMb(client.pid);
  await edit(client, cells, warmUp, SMALL.edits);
  const late = peakMb(client.pid);
  return [
    { name: 'Peak memory over 10,000 edits', value: late, unit: ' MB', target: { atMost: 200 } },
    { name: 'That, against the peak over the first 2,000', ...ratio(late, early, 'MB'), target: { atMost: 1.1 } },
  ];
}

export async function* editorFigures(): AsyncGenerator<Figure> {
  yield* await startFigures();
  yield* await withServer(editFigures);
  yield* await withServer(enduranceFigures);
}
