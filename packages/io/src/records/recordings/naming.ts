import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { absentColumn, findColumn, usualColumns, type Role } from '../names.js';
import { idFromPath, idsInPath } from '../path-ids.js';
import type { Intake } from '../../tracks/intake.js';

/** What a file says about a line or a point, such as its name. */
export type Fields = Map<string, string>;

const MOST_FIELDS_TO_LIST = 30;

/** Gives the lines and points of one file their ids. */
export class Naming {
  private readonly stem: string;
  /** The id that comes from the file's path, if `id` asks for it. */
  private readonly inherited?: string;
  private readonly fieldNames = new Set<string>();
  private grouped = false;

  constructor(private readonly intake: Intake) {
    this.stem = idsInPath(intake).file;
    this.inherited = idFromPath(intake.options.id ?? '', [], intake);
  }

  /** The value of the field that `id` names, if there is one. */
  groupOf(fields: Fields): string | undefined {
    const { id } = this.intake.options;
    if (id === undefined) return undefined;
    const names = [...fields.keys(), 'file', 'folder'];
    for (const name of names) {
      if (this.fieldNames.size < MOST_FIELDS_TO_LIST) this.fieldNames.add(name);
    }
    // Fields have no fixed order, so a number picks none of them.
    const name = /^\d+$/.test(id) ? id : names[findColumn(names, id)];
    const value = fields.get(name) ?? this.inherited;
    this.grouped ||= value !== undefined;
    return value ? detach(value) : undefined;
  }

  /** An id that no other line or point has: its name if possible, or else the file's. */
  distinctId(name: string | undefined, at: number): string {
    const { intake, stem } = this;
    const wanted = name ? detach(name).normalize() : stem;
    const earlier = intake.collector.idUses.get(wanted);
    const elsewhere = earlier && earlier.origin !== intake;
    const id = this.numbered(elsewhere ? (name ? `${wanted} (${stem})` : intake.file) : wanted);
    if (earlier && (name || intake.options.only?.includes(wanted))) {
      const advice = name ? prose` ${option('id', 'name')} makes them one.` : '';
      const remark = prose`another track is named ${quote(wanted)} too, so this one is ${JSON.stringify(id)}.${advice}`;
      intake.warnOnce('same name', remark, at);
    }
    return id;
  }

  /** Refuses an `id` that named a field of nothing in the file. */
  checkHeeded(): void {
    const { id } = this.intake.options;
    if (id === undefined || this.grouped || this.fieldNames.size === 0) return;
    throw this.intake.fault(absentColumn([...this.fieldNames], id, 'id'));
  }

  private numbered(base: string): string {
    const uses = this.intake.collector.idUses;
    const use = uses.get(base);
    let id = base;
    while (use && uses.has(id)) id = `${base} (${++use.count})`;
    uses.set(id, { origin: this.intake, count: 1 });
    return id;
  }
}

/** A slice of a string keeps all of it alive, so ids alone could hold a whole file in memory. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

/** Finds the field with the usual name for a role. A `name` is only a label, and never counts. */
export class UsualField {
  /** Most points of a file have the same fields, so the last choice is remembered. */
  private last = { among: '', name: '' };

  constructor(private readonly role: Role) {}

  valueIn(fields: Fields): string | undefined {
    const names = [...fields.keys()].filter((name) => name !== 'name');
    const among = names.join();
    if (among !== this.last.among) {
      this.last = { among, name: names[usualColumns(names, this.role)[0]] ?? '' };
    }
    return fields.get(this.last.name) || undefined;
  }
}
