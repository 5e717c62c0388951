import { LIMITS } from '../model/limits.ts';

const TOKEN = /0x[\da-f]+[ul]*|\d+[ul]*|'(?:\\.|[^'\\])'|<<|>>|[<>=!]=|&&|\|\||\S/gi;
const WIDTH = 64;

type Operation = (a: bigint, b: bigint) => bigint | boolean | undefined;

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Operation>[] = [
  { '||': (a, b) => a !== 0n || b !== 0n },
  { '&&': (a, b) => a !== 0n && b !== 0n },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << BigInt.asUintN(6, b), '>>': (a, b) => BigInt.asUintN(WIDTH, a) >> BigInt.asUintN(6, b) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : undefined), '%': (a, b) => (b ? a % b : undefined) },
];
const BINARY = new Map(
  LEVELS.flatMap((operations, level) => Object.entries(operations).map(([sign, apply]) => [sign, { level, apply }])),
);
const UNARY = new Map<string, (a: bigint) => bigint>([
  ['-', (a) => -a],
  ['+', (a) => a],
  ['~', (a) => ~a],
  ['!', (a) => BigInt(a === 0n)],
]);

/** The value of an integer expression of C, as `#if` and a cell have them. Undefined where it has a name, or is broken. */
export function evaluate(expression: string): bigint | undefined {
  const tokens = (expression.match(TOKEN) ?? []).reverse();
  const accept = (sign: string): boolean => tokens.at(-1) === sign && tokens.pop() !== undefined;

  function conditional(depth: number): bigint | undefined {
    const test = binary(0, depth);
    if (test === undefined || !accept('?')) return test;
    const met = conditional(depth + 1);
    const unmet = accept(':') ? conditional(depth + 1) : undefined;
    return test ? met : unmet;
  }

  function binary(least: number, depth: number): bigint | undefined {
    let left = operand(depth);
    for (let next = BINARY.get(tokens.at(-1) ?? ''); left !== undefined && next && next.level >= least; ) {
      tokens.pop();
      const right = binary(next.level + 1, depth);
      const result = right === undefined ? undefined : next.apply(left, right);
      left = result === undefined ? undefined : BigInt.asIntN(WIDTH, BigInt(result));
      next = BINARY.get(tokens.at(-1) ?? '');
    }
    return left;
  }

  function operand(depth: number): bigint | undefined {
    const token = depth > LIMITS.nestingDepth ? '' : (tokens.pop() ?? '');
    const unary = UNARY.get(token);
    if (!unary && token !== '(') return literal(token);
    const inner = unary ? operand(depth + 1) : conditional(depth + 1);
    if (inner === undefined) return undefined;
    return unary?.(inner) ?? (accept(')') ? inner : undefined);
  }

  const value = conditional(0);
  return tokens.length === 0 ? value : undefined;
}

function literal(token: string): bigint | undefined {
  if (/^'[^\\]'$/.test(token)) return BigInt(token.charCodeAt(1));
  const digits = /^(?:0x[\da-f]{1,32}|\d{1,32})(?=[ul]*$)/i.exec(token)?.[0];
  return digits === undefined ? undefined : BigInt(digits.replace(/^0(?=[0-7]+$)/, '0o'));
}
