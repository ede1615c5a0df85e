import { InvalidArgumentError } from 'commander';

type Conditions = Readonly<Record<string, readonly string[]>>;

/** `column=value`, added to the conditions of earlier uses. The value may be empty or hold `=`. */
export function parseCondition(text: string, earlier: Conditions = {}): Conditions {
  const [, column, value] = /^\s*([^=]*[^=!<>\s])\s*==?(.*)$/s.exec(text) ?? [];
  if (!column) throw new InvalidArgumentError('Give a column and a value, such as status=sick.');
  const same = (name: string): boolean => name.toLowerCase() === column.toLowerCase();
  const [name, values] = Object.entries(earlier).find(([name]) => same(name)) ?? [column, []];
  return { ...earlier, [name]: [...values, value] };
}
