const IDS_TO_LIST = 5;

export function listIds(ids: readonly string[]): string {
  const listed = ids.slice(0, IDS_TO_LIST).map((id) => JSON.stringify(id));
  const rest = ids.length - listed.length;
  return listed.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
