/**
 * A path that Astro's router leaves alone: it would act on `%`, `#` and `?`, and normalise accents. The build
 * moves such a page to its true path afterwards.
 */
export function routable(path: string): string {
  return path.replace(/[^\w,./@+=-]/g, (character) => `~${character.charCodeAt(0).toString(36)}~`);
}
