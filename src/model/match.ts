import { RE2JS } from 're2js';
import { remembered } from './collections.ts';
import { isFoundIn } from './patterns/look-around.ts';
import { syntaxOf, withoutPythonisms } from './patterns/syntax.ts';
import { requiredText } from './required-text.ts';

/** A name that may stand for many: a property's or a compatible's. */
export interface Matchable {
  name: string;
  match?: 'pattern' | 'template';
}

type Matcher = (candidate: string) => boolean;

/** How documents write the part of a name that varies. */
const PLACEHOLDERS = [
  /<[^<>]{0,64}>|\[[^[\]]{0,64}\]|\$?\{[^{}]{0,64}\}|'\w{1,20}'/,
  /\*|%[sd]|x{2,}/,
  /(?<![A-Z])[NXY]{1,8}(?![A-Za-z])/,
  /(?<=[,-])(?:CHIP|SOC|SoC|BOARD)(?=-|$)/,
];
const PLACEHOLDER = new RegExp(PLACEHOLDERS.map(({ source }) => source).join('|'));
const AROUND_PLACEHOLDERS = new RegExp(`(${PLACEHOLDER.source})`);
/** `{rx,tx}` stands for those two alone. */
const CHOICES = /^\{[\w-]+(?:, ?[\w-]+)+\}$/;
const LONGEST_PATTERN = 4096;
const MOST_ANSWERS = 5000;
const templates = new Map<string, string>();
const matchers = new Map<string, Matcher>();

/** Whether `candidate` is the name, or one of those that it stands for. */
export function matches({ name, match }: Matchable, candidate: string): boolean {
  if (match === undefined) return name === candidate;
  if (match === 'pattern') return matchesPattern(name, candidate);
  const pattern = remembered(templates, name, () => templateAsPattern(name));
  return matchesPattern(pattern, candidate);
}

/** Tests a stranger's regular expression in bounded time. One that is not `isTestable` matches nothing. */
export function matchesPattern(pattern: string, candidate: string): boolean {
  return remembered(matchers, pattern, () => compile(pattern))(candidate);
}

/** Whether a regular expression can be tested: it is not broken, and does not refer back to a group. */
export function isTestable(pattern: string): boolean {
  return syntaxOf(pattern) !== undefined || (pattern.length <= LONGEST_PATTERN && linearExpression(pattern) !== null);
}

/** Whether a name has a part that varies. */
export function isTemplate(name: string): boolean {
  return PLACEHOLDER.test(name);
}

/** Whether a compatible's template fixes nothing but the vendor, as `acme,<model>` does, and so fits any device. */
export function fitsAnyDevice({ name, match }: Matchable): boolean {
  return (
    match === 'template' &&
    !/[a-z\d]/i.test(
      name
        .replace(/^[^,]*,/, '')
        .split(PLACEHOLDER)
        .join(''),
    )
  );
}

/** The regular expression for a template such as `acme,<soc>-uart`. */
export function templateAsPattern(template: string): string {
  const parts = template.split(AROUND_PLACEHOLDERS).map((part, index) => {
    if (index % 2 === 0) return part.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&');
    return CHOICES.test(part) ? `(?:${part.slice(1, -1).replace(/, ?/g, '|')})` : '.+';
  });
  return `^${parts.join('')}$`;
}

function compile(pattern: string): Matcher {
  if (pattern.length > LONGEST_PATTERN) return () => false;
  // Most candidates lack the pattern's fixed text, and then it need not even be compiled.
  const required = requiredText(pattern);
  let test: Matcher | undefined;
  // The engine is slow, and the same names come up in every node.
  const answers = new Map<string, boolean>();
  return (candidate) => {
    if (!candidate.toLowerCase().includes(required)) return false;
    if (answers.size > MOST_ANSWERS) answers.clear();
    return remembered(answers, candidate, () => {
      test ??= engineFor(pattern);
      return test(candidate);
    });
  };
}

function engineFor(pattern: string): Matcher {
  const syntax = /\(\?<?[=!]/.test(pattern) && syntaxOf(pattern);
  if (syntax) return (candidate) => isFoundIn(syntax, candidate);
  const expression = linearExpression(pattern);
  return (candidate) => expression?.matcher(candidate).find() ?? false;
}

function linearExpression(pattern: string): RE2JS | null {
  try {
    return RE2JS.compile(withoutPythonisms(pattern));
  } catch {
    return null;
  }
}
