import { packageFile } from '../package-files.ts';

/** The bindings that come with the package. */
const STARTER_COLLECTION = packageFile('content/bindings');

/** The SOURCE arguments, or the starter collection where there are none. */
export function sourcesOrStarter(sources: readonly string[]): string[] {
  return sources.length > 0 ? [...sources] : [STARTER_COLLECTION];
}
