import { listSome } from '@tmtb/core/internal';

const IDS_TO_LIST = 5;

export function listIds(ids: readonly string[]): string {
  return listSome(ids, IDS_TO_LIST, JSON.stringify);
}
