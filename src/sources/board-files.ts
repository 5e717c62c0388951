import { existsSync } from 'node:fs';
import { dirname, join, posix, resolve, sep } from 'node:path';
import type { FindInclude, SourceFile } from '../dts/preprocessor/preprocess.ts';
import { remembered } from '../model/collections.ts';
import type { Origin, Root } from '../model/document.ts';
import { fileTextOf } from './file-text.ts';
import { BINDINGS_FOLDERS } from './layout.ts';
import { onDisk, openStore } from './locate.ts';
import { joinPath, parentOf, pathBelow } from './paths.ts';
import { kindOnDisk } from './stores/disk-store.ts';

/** A folder that may be read, on disk or in a commit. */
type Area = Pick<Origin, 'base' | 'commit' | 'given'>;

/** A board file or a header, with where to look for what it includes. */
export interface BoardSource extends SourceFile {
  /** Left out for standard input. */
  at?: { area: Area; path: string };
}

/** Opens board files, and finds what they include. */
export interface BoardOpener {
  /** A file, sought from here and then from the top of each tree, with its way to find includes. */
  open(file: string): Promise<[BoardSource, FindInclude<BoardSource>] | undefined>;
  /** Finds includes in the sources alone. */
  find: FindInclude<BoardSource>;
}

/** Where, below the top of a tree, Linux, its split-off devicetree repository and U-Boot keep what boards include. */
const INCLUDE_FOLDERS = ['include', '', 'src', 'dts/upstream/include', 'dts/upstream/src'];

/** Nothing is read outside the folders that the sources name and the folder of the board file itself. */
export function boardOpener(roots: readonly Root[]): BoardOpener {
  const trees = roots.flatMap(({ origin, displayPath, bindingsPath }) => {
    const shownTop = posix.join(displayPath, posix.relative(`/${bindingsPath}`, '/'));
    return origin?.isFolder ? [{ area: origin, top: origin.top, shownTop }] : [];
  });
  const files = new Map<string, Promise<BoardSource | undefined>>();

  function read(area: Area, path: string, name: string): Promise<BoardSource | undefined> {
    if (/^\.\.(?:\/|$)|\0/.test(path) || pathBelow(area.given, path) === undefined) return Promise.resolve(undefined);
    return remembered(files, JSON.stringify([area.base, area.commit, area.given, path, name]), async () => {
      let file: BoardSource | undefined;
      await openStore(area).readFile(path, (_, content) => {
        const decoded = Buffer.isBuffer(content) ? fileTextOf(content) : content;
        if ('text' in decoded) file = { name, text: decoded.text, at: { area, path } };
      });
      return file;
    });
  }

  async function firstOf(places: [Area, path: string, name: string][]): Promise<BoardSource | undefined> {
    for (const place of places) {
      const file = await read(...place);
      if (file) return file;
    }
    return undefined;
  }

  const inTrees = (paths: string[]): [Area, string, string][] =>
    trees.flatMap(({ area, top, shownTop }) =>
      paths.map((path): [Area, string, string] => [area, posix.join(top, path), posix.join(shownTop, path)]),
    );

  const findBeside =
    (own?: Area): FindInclude<BoardSource> =>
    (name, { at, name: includer }) => {
      if (name.startsWith('/')) return Promise.resolve(undefined);
      const areas = [own ?? [], ...trees.map(({ area }) => area)]
        .flat()
        .filter((area) => at && isSameStore(area, at.area));
      const [path, shown] = [posix.join(parentOf(at?.path ?? ''), name), posix.join(posix.dirname(includer), name)];
      // The kernel makes `arm/acme/soc.dtsi` lead to that architecture's folder.
      const paths = [
        ...INCLUDE_FOLDERS.map((folder) => joinPath(folder, name)),
        `arch/${name.replace('/', '/boot/dts/')}`,
      ];
      return firstOf([...areas.map((area): [Area, string, string] => [area, path, shown]), ...inTrees(paths)]);
    };

  return {
    find: findBeside(),
    async open(file) {
      const { base, given: path } = onDisk(file);
      const own = kindOnDisk(file) === 'file' ? { base, given: parentOf(path) } : undefined;
      // The file itself was named, so it may be a link that leads anywhere.
      const named = own && (await read({ base, given: '' }, path, file.replaceAll(sep, '/')));
      const found = own ? named : await firstOf(inTrees([file]));
      return found && [found, findBeside(own)];
    },
  };
}

/** The top of the tree that a file or a folder lies in: the nearest folder above it that has a bindings folder. */
export function treeAround(path: string): string | undefined {
  for (let folder = kindOnDisk(path) === 'folder' ? path : dirname(path); ; folder = join(folder, '..')) {
    if (BINDINGS_FOLDERS.some((known) => kindOnDisk(join(folder, known)) === 'folder')) return folder;
    if (existsSync(join(folder, '.git')) || resolve(folder) === resolve(folder, '..')) return undefined;
  }
}

function isSameStore(a: Area, b: Area): boolean {
  return a.base === b.base && a.commit === b.commit;
}
