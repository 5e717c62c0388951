/** One string of a `compatible`. */
export interface Link {
  name: string;
  pattern?: true;
  /** Left out where it is in another file. */
  line?: number;
  description?: string;
  deprecated?: true;
  /** Only `select` names it. */
  selected?: true;
}

/** One way to write `compatible`: its strings in order. A gap is a place that takes any string. */
export type Chain = (Link | undefined)[];
