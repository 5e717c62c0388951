import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { removeEmptyFolders } from '../files.ts';
import { causeOf, UsageError } from '../model/diagnostic.ts';
import { OUTPUT_MARKER } from '../sources/stores/store.ts';
import { scratchFolder } from './scratch.ts';

/** The marker file starts with this, and then lists the entries that Bindery wrote. */
const MARKER_HEADING = 'Written by Bindery, which replaces these at each build:';
const MOST_ATTEMPTS = 5;

/** A folder that is filled out of sight and then put in place whole, so that a failed build changes nothing. */
export interface OutputFolder {
  /** Where to write. */
  draft: string;
  publish(): Stamp;
  /** Moves a draft of some files into the folder that has `stamp`. Gives nothing where the folder must be written whole after all. */
  update(stamp: Stamp, paths: Paths): Stamp | undefined;
}

/** The files of an output folder before a build and after it, and those of them that are in the draft. */
type Paths = Record<'before' | 'after' | 'drafted', string[]>;

/** Tells one build's marker file from any other's. */
export interface Stamp {
  inode: number;
  changed: number;
}

/** Whether a folder was last written by the build that has this stamp. */
export function hasStamp(folder: string, { inode, changed }: Stamp): boolean {
  const marker = lstatSync(join(folder, OUTPUT_MARKER), { throwIfNoEntry: false });
  return marker?.ino === inode && marker.ctimeMs === changed;
}

/** The absolute path of an output folder. Refuses one that holds files and that Bindery did not write. */
export function checkOutputFolder(given: string, flag: string): string {
  const path = resolve(given);
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) return path;
  if (!found.isDirectory()) throw new UsageError(`${flag} "${given}" is not a folder`, 'name a new or an empty folder');
  if (readdirSync(path).length > 0 && ownEntries(path) === undefined) {
    throw new UsageError(
      `${flag} "${given}" holds files that Bindery did not write`,
      'name a new or an empty folder, or empty this one yourself',
    );
  }
  return realpathSync(path);
}

/** Starts a draft beside `path`, which `checkOutputFolder` gave. */
export function openOutputFolder(path: string): OutputFolder {
  try {
    mkdirSync(dirname(path), { recursive: true });
    const scratch = scratchFolder(dirname(path), `.${basename(path)}`);
    const draft = join(scratch, 'draft');
    mkdirSync(draft);
    return {
      draft,
      publish: () => publish(draft, path, scratch),
      update: (stamp, paths) => update(draft, path, stamp, paths),
    };
  } catch (error) {
    throw unwritable(path, error);
  }
}

function publish(draft: string, path: string, scratch: string): Stamp {
  const entries = readdirSync(draft);
  refuseToReplace(path, entries);
  const stamp = writeMarker(draft, entries);
  // Another build may publish to the same folder between any two of these steps.
  for (let attempt = 1; ; attempt++) {
    const previous = join(scratch, `previous-${attempt}`);
    try {
      if (existsSync(path)) {
        renameSync(path, previous);
        carryOver(previous, draft);
      }
      renameSync(draft, path);
      return stamp;
    } catch (error) {
      if (attempt === MOST_ATTEMPTS) throw unwritable(path, error);
    }
  }
}

function update(draft: string, path: string, stamp: Stamp, { before, after, drafted }: Paths): Stamp | undefined {
  const entries = topEntries(after);
  // A new entry at the top may have the name of one that the user added.
  if (!entries.isSubsetOf(topEntries(before))) return undefined;
  // Of two builds that start from one stamp, only the first gets this. One that is left behind costs one whole build.
  const lock = join(dirname(path), `.${basename(path)}-update-${stamp.inode}-${stamp.changed}`);
  try {
    mkdirSync(lock);
  } catch {
    return undefined;
  }
  try {
    const { ino } = statSync(path);
    if (!hasStamp(path, stamp)) return undefined;
    for (const gone of new Set(before).difference(new Set(after))) {
      rmSync(join(path, gone));
      removeEmptyFolders(path, gone);
    }
    for (const file of drafted) {
      mkdirSync(dirname(join(path, file)), { recursive: true });
      renameSync(join(draft, file), join(path, file));
    }
    const updated = writeMarker(path, [...entries]);
    // Another build may have swapped the whole folder meanwhile, and then some of these files went into its site.
    return statSync(path).ino === ino ? updated : undefined;
  } catch {
    return undefined;
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

function topEntries(paths: readonly string[]): Set<string> {
  return new Set(paths.map((path) => path.slice(0, `${path}/`.indexOf('/'))));
}

/** It is put in place by renaming, so that no other build finds it half written. */
function writeMarker(folder: string, entries: string[]): Stamp {
  const [marker, unfinished] = [join(folder, OUTPUT_MARKER), join(folder, `${OUTPUT_MARKER}-${process.pid}`)];
  writeFileSync(unfinished, `${[MARKER_HEADING, ...entries.sort()].join('\n')}\n`);
  renameSync(unfinished, marker);
  const { ino, ctimeMs } = lstatSync(marker);
  return { inode: ino, changed: ctimeMs };
}

/** A site may come to need a name, such as `model`, that a user has given to a folder of their own. */
function refuseToReplace(path: string, entries: readonly string[]): void {
  const isFolder = (name: string): boolean =>
    statSync(join(path, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  const folders = entries.filter(isFolder);
  const own = ownEntries(path);
  const theirs = own && folders.find((name) => !own.includes(name));
  if (theirs)
    throw new UsageError(`the site needs "${join(path, theirs)}", which Bindery did not write`, 'move that folder');
}

/** What a user added to the folder, such as `.git` or `CNAME`, stays. */
function carryOver(previous: string, draft: string): void {
  const own = new Set([OUTPUT_MARKER, ...(ownEntries(previous) ?? [])]);
  for (const name of readdirSync(previous)) {
    if (!own.has(name) && !existsSync(join(draft, name))) renameSync(join(previous, name), join(draft, name));
  }
}

function ownEntries(folder: string): string[] | undefined {
  const marker = join(folder, OUTPUT_MARKER);
  if (!statSync(marker, { throwIfNoEntry: false })?.isFile()) return undefined;
  const [heading, ...entries] = readFileSync(marker, 'utf8').split('\n');
  return heading === MARKER_HEADING ? entries : undefined;
}

function unwritable(path: string, error: unknown): UsageError {
  return new UsageError(
    `cannot write "${path}": ${causeOf(error)}`,
    'the folder is replaced whole, so the one above it must be writable, and it cannot be a mount point',
  );
}
