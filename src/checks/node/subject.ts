import { type Board, type BoardNode, compatiblesAt } from '../../dts/board.ts';
import { decoded, numberIn } from '../../dts/decode.ts';
import { attachedMemory, remembered } from '../../model/collections.ts';
import { substituteFor } from '../../model/implicit.ts';
import type { Answer, NodeFacts } from '../../model/rules/holds.ts';
import { fitOf } from '../../model/values/fit.ts';
import type { Shape } from '../../model/values/shape.ts';
import type { Wiring } from './entries.ts';
import { valueFit } from './value-fit.ts';

/** Some source whose nodes are to be judged. */
export interface Source {
  board: Board;
  /** Something that could not be read may add to any node. */
  hasGaps?: boolean;
}

const MOST_INTERRUPT_PARENTS = 100;
const subjects = attachedMemory<Source, Map<BoardNode, NodeSubject>>();

/** A node of some source, with what follows from the nodes around it. */
export function subjectOf(node: BoardNode, source: Source): NodeSubject {
  return remembered(
    remembered(subjects, source, () => new Map()),
    node,
    () => new NodeSubject(node, source),
  );
}

export class NodeSubject implements NodeFacts, Wiring {
  readonly node: BoardNode;
  readonly compatibles: string[];
  readonly isWhole: boolean;
  /** It is left for a board to finish. */
  readonly isDisabled: boolean;
  /** It may add to a node that is defined elsewhere. */
  readonly #mayExtend: boolean;
  readonly #source: Source;

  constructor(node: BoardNode, source: Source) {
    this.node = node;
    this.#source = source;
    this.compatibles = compatiblesAt(node);
    const above = this.parent();
    const status = node.properties.get('status');
    const value = status && decoded(status);
    this.isDisabled = value?.kind === 'strings' ? value.strings.includes('disabled') : (above?.isDisabled ?? false);
    const isNew = this.compatibles.length > 0;
    this.#mayExtend =
      node.isExternal === true || node.name === '' || (!isNew && above !== undefined && above.#mayExtend);
    // Every board has a compatible, so a root without one is only a part.
    const isPart = node.name === '/' && !isNew;
    this.isWhole = !(source.hasGaps || this.#mayExtend || isPart || node.blocks.some(({ incomplete }) => incomplete));
  }

  parent(): NodeSubject | undefined {
    return this.node.parent && subjectOf(this.node.parent, this.#source);
  }

  names(): string[] {
    return [...this.node.properties.keys(), ...this.node.named.keys()];
  }

  has(name: string): Answer {
    return this.node.properties.has(name) || this.node.named.has(name) || (this.isWhole ? false : undefined);
  }

  /** The same, where another property may stand in for it. */
  hasAnyFormOf(name: string): Answer {
    const substitute = substituteFor(name);
    return (substitute !== undefined && this.node.properties.has(substitute)) || this.has(name);
  }

  fits(name: string, shape: Shape): Answer {
    const property = this.node.properties.get(name);
    if (!property && name !== '$nodename') return undefined;
    const { fit, isSure } = property
      ? valueFit(property, shape, {}, this)
      : { fit: fitOf([this.node.name], shape), isSure: !this.node.name.startsWith('&') };
    if (typeof fit === 'object') return isSure ? false : undefined;
    return isSure ? fit : undefined;
  }

  cellsOf(name: string, target?: string): number | undefined {
    const node = target === undefined ? this.node : this.#source.board.resolve(target);
    return numberIn(node?.properties.get(name));
  }

  cellsOfParent(name: string): number | undefined {
    return this.parent()?.cellsOf(name);
  }

  /** The specification's search: up the tree, and along each `interrupt-parent`, to a node that has `#interrupt-cells`. */
  interruptCells(): number | undefined {
    let subject: NodeSubject | undefined = this;
    for (let steps = 0; subject && steps < MOST_INTERRUPT_PARENTS; steps++) {
      subject = subject.#interruptParent();
      const cells = subject?.cellsOf('#interrupt-cells');
      if (cells !== undefined) return cells;
    }
    return undefined;
  }

  #interruptParent(): NodeSubject | undefined {
    const property = this.node.properties.get('interrupt-parent');
    if (!property) return this.isWhole ? this.parent() : undefined;
    const value = decoded(property);
    const target = value.kind === 'cells' ? value.groups[0]?.[0]?.target : undefined;
    const node = target === undefined ? undefined : this.#source.board.resolve(target);
    return node && subjectOf(node, this.#source);
  }
}
