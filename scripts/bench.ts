// Measures Bindery on a folder of bindings. Each time is judged as a ratio to another time of the same run.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { filesBelow } from '../src/files.ts';
import { devUpdateSeconds } from './bench/dev-update.ts';
import { BINDERY, type Measurement, measure, median, medianOfThree } from './bench/measure.ts';
import { pageWeight } from './bench/page-weight.ts';
import { boardsIn, commitTwice, copyTree, differingFiles, PROBE, writeProbe } from './bench/trees.ts';
import { secondsInTurns } from './bench/turns.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    baseline: { type: 'string', default: '../shared/tools/sphinx-baseline' },
    kernel: { type: 'string' },
    boards: { type: 'string', default: '../shared/keys/linux-6.12-boards.jsonl.gz' },
  },
});
const [bindings = '../shared/corpus/linux-6.12'] = positionals;
if (!existsSync(bindings)) {
  console.error(
    `there is no folder "${bindings}"\n  usage: npm run bench -- BINDINGS_DIR [--baseline COMMAND] [--kernel TREE] [--boards KEY]`,
  );
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'bindery-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

function report(what: string, figure: string, target: string, isMet: boolean): void {
  console.log(`${what.padEnd(22)}${figure.padEnd(52)}${isMet ? 'meets' : 'MISSES'} ${target}`);
  if (!isMet) process.exitCode = 1;
}

/** Each name has its own output folder, and its own caches, which start empty. */
function buildCommand(name: string, ...args: string[]): { command: string[]; env: NodeJS.ProcessEnv } {
  return {
    command: [...BINDERY, 'build', ...args, '--out', join(scratch, name)],
    env: { NODE_COMPILE_CACHE: join(scratch, `${name}-code`), XDG_CACHE_HOME: join(scratch, `${name}-cache`) },
  };
}

function build(name: string, ...args: string[]): Promise<Measurement> {
  const { command, env } = buildCommand(name, ...args);
  return measure(command, env);
}

function reportShare(what: string, seconds: number, share: number, whole = cold.seconds, of = 'a cold build'): void {
  const figure = `${seconds.toFixed(2)} s, 1/${(whole / seconds).toFixed(1)} of ${of}`;
  report(what, figure, `1/${share}`, seconds * share <= whole);
}

function reportMemory(what: string, { megabytes }: Measurement, most: number): void {
  report(what, `${megabytes.toFixed(0)} MB`, `${most} MB`, megabytes > 0 && megabytes <= most);
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`);
const tree = join(scratch, 'tree');
copyTree(bindings, tree);
commitTwice(tree);
// A checkout compiles itself on first use, which is no part of a build.
await measure([...BINDERY, '--version']);
// Most rows are shares of this, so one slow spell of the machine must not decide it.
const colds = [await build('site', tree), await build('site-2', tree), await build('site-3', tree)];
const cold = colds.toSorted((a, b) => a.seconds - b.seconds)[1] as Measurement;
console.log(`${/^Built in .*/m.exec(cold.messages)?.[0]}\n`);

// Straight away, so that the system has as much in memory for this build as it had for the cold ones.
const second = await medianOfThree(async (round) => {
  writeProbe(tree, `Built again, round ${round}`);
  return (await build('site-3', tree)).seconds;
});
reportShare('second build', second, 4);
await build('first', tree);
const unlike = differingFiles(join(scratch, 'site-3'), join(scratch, 'first'));
report('its files', `${unlike.length} differ from a cold build's`, 'none', unlike.length === 0);

if (existsSync(values.baseline)) {
  const [ours = Number.NaN, baseline = Number.NaN] = await secondsInTurns([
    { ...buildCommand('in-turns', tree), secondsPerTurn: 1 },
    { command: [values.baseline, bindings, join(scratch, 'baseline')], secondsPerTurn: 8 },
  ]);
  const figure = `${ours.toFixed(1)} s, ${(baseline / ours).toFixed(1)} times as fast as the baseline's ${baseline.toFixed(0)} s`;
  report('cold build', figure, '8 times', baseline / ours >= 8);
  const starter = await medianOfThree(async (round) => (await build(`starter-${round}`)).seconds);
  reportShare('starter collection', starter, 35, baseline, 'the baseline');
} else {
  console.log(
    `${'cold build'.padEnd(22)}${cold.seconds.toFixed(1)} s; not compared, as there is no ${values.baseline}`,
  );
}
reportMemory('memory', colds.toSorted((a, b) => b.megabytes - a.megabytes)[0] as Measurement, 1000);

const pages = filesBelow(join(scratch, 'site', 'bindings')).filter((_, index) => index % 10 === 0);
const weight = median(pages.map((path) => pageWeight(join(scratch, 'site'), join('bindings', path))));
report('median page', `${(weight / 1000).toFixed(1)} KB gzipped, with styles and scripts`, '50 KB', weight <= 50_000);

process.env.XDG_CACHE_HOME = join(scratch, 'site-cache');
const secondsOf = (...args: string[]): Promise<number> =>
  medianOfThree(async () => (await measure([...BINDERY, ...args])).seconds);
reportShare(
  'link',
  await secondsOf('link', `${PROBE.compatible}#${PROBE.property}`, tree, '--site', 'https://example.org'),
  10,
);
reportShare('diff of one commit', await secondsOf('diff', `${tree}@HEAD~1`, `${tree}@HEAD`), 10);
reportShare('dev, after an edit', await devUpdateSeconds(tree), 20);

if (values.kernel && existsSync(values.boards)) {
  const boards = boardsIn(values.boards, values.kernel);
  const annotate = (files: string[]): string[] => [...BINDERY, 'annotate', ...files, '--format', 'json'];
  await measure(annotate(boards.slice(0, 1)), {}, [0, 1]);
  const [whole, largest = Number.NaN] = await secondsInTurns([
    { ...buildCommand('beside-board', tree), secondsPerTurn: 2 },
    { command: annotate(boards.slice(0, 1)), secondsPerTurn: 0.2, statuses: [0, 1] },
  ]);
  reportShare('the largest board', largest, 10, whole);
  const { seconds } = await measure(annotate(boards), {}, [0, 1]);
  const figure = `${seconds.toFixed(1)} s, ${(seconds / cold.seconds).toFixed(2)} times a cold build`;
  report(`${boards.length} boards`, figure, '2 times', seconds <= 2 * cold.seconds);
} else console.log(`${'annotate'.padEnd(22)}not measured, as it needs --kernel and a key of boards`);

for (let copy = 0; copy < 10; copy++) copyTree(bindings, join(scratch, 'copies', `copy${copy}`));
const tenfold = await build('copies-site', join(scratch, 'copies'));
const growth = tenfold.seconds / cold.seconds;
report(
  'ten copies',
  `${tenfold.seconds.toFixed(0)} s, ${growth.toFixed(1)} times a cold build`,
  '11 times',
  growth <= 11,
);
reportMemory('their memory', tenfold, 3000);
