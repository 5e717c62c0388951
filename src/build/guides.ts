import { readFileSync, statSync } from 'node:fs';
import { compareText } from '../model/collections.ts';
import { UsageError } from '../model/diagnostic.ts';
import { packageFile } from '../package-files.ts';
import type { Guide, SavedSite } from '../site/site.ts';
import { type Progress, SILENT } from '../threads/progress.ts';

/** Refuses a folder of guides that is not there. */
export function checkGuides(folders: readonly string[] = []): void {
  const missing = folders.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing) throw new UsageError(`there is no folder "${missing}"`, '--guides takes a folder of .md or .mdx files');
}

/** A site with the guides in `folders`. The default site also has the manual, which was compiled with the package. */
export async function withGuides(
  site: SavedSite,
  folders: readonly string[] = [],
  progress: Progress = SILENT,
): Promise<SavedSite> {
  const { isStarter, base } = site.settings;
  const builtIn: Guide[] = isStarter ? JSON.parse(readFileSync(packageFile('lib/guides.json'), 'utf8')) : [];
  if (folders.length > 0) progress.stage('guides');
  const own =
    folders.length > 0 ? await (await import('../astro/compile-guides.ts')).compileGuides(folders, base) : undefined;
  const byId = new Map([...builtIn, ...(own?.guides ?? [])].map((guide) => [guide.id, guide]));
  const guides = [...byId.values()].sort((a, b) => compareText(a.id, b.id));
  return { ...site, settings: { ...site.settings, guides, guideAssets: own?.assets ?? [] } };
}
