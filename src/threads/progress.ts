/** Hears how a build is getting on. */
export interface Progress {
  /** A stage starts, and the one before it ends. */
  stage(name: string, steps?: number): void;
  /** So many of the stage's steps are done. */
  advance(done: number): void;
}

export const SILENT: Progress = { stage() {}, advance() {} };
