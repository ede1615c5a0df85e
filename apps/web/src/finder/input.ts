export interface InputFile {
  /** With its path, if it lies in a folder. */
  readonly name: string;
  readonly blob: Blob;
}

export interface InputFolder {
  readonly name: string;
  readonly members: readonly InputFile[];
}

/** A file or a folder, in a form that can be sent to the worker. */
export type Item = (InputFile | InputFolder) & {
  /** Tells one from the next, since files lose their identity on the way to the worker. */
  readonly serial: number;
  /** The other files of a Shapefile. */
  readonly siblings?: readonly Item[];
  /** Whether it was drawn on the map, and so is on no disk. */
  readonly drawn?: boolean;
};

/** The tracks. */
export interface Input {
  readonly items: readonly Item[];
  /** The name of the simulated example that they are. */
  readonly example?: string;
}

let serials = 0;

export function itemOf(given: InputFile | InputFolder): Item {
  return { ...given, serial: ++serials };
}

/** Its name, in a form that the command cannot take for a flag, a subcommand or a point. */
export function pathOf({ name }: Item): string {
  return /^[^-].*\.[a-z]\w+$/i.test(name) && !/^[-+\d.\s]+,/.test(name) ? name : `./${name}`;
}

/** An option names only the .shp file, and the command finds the others beside it. */
export function withSiblings(items: readonly Item[]): Item[] {
  const isBeside = (item: Item, { name }: Item): boolean =>
    /\.shp$/i.test(name) && item.name !== name && item.name.startsWith(name.slice(0, -3));
  return items
    .filter((item) => !items.some((main) => isBeside(item, main)))
    .map((main) => ({ ...main, siblings: items.filter((item) => isBeside(item, main)) }));
}

export function pickedItems(files: Iterable<File>): Item[] {
  return [...files].map((file) => itemOf({ name: file.name, blob: file }));
}

/** Call it during the drop event: afterwards the browser no longer shows the items. */
export async function droppedItems({ items }: DataTransfer): Promise<Item[]> {
  const dropped = [...items].flatMap((item): Promise<InputFile | InputFolder>[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory)
      return [filesAt(entry).then((members) => ({ name: entry.name, members }))];
    return file ? [Promise.resolve({ name: file.name, blob: file })] : [];
  });
  return (await Promise.all(dropped)).map(itemOf);
}

async function filesAt(entry: FileSystemEntry): Promise<InputFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [{ name: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: InputFile[] = [];
  // A folder is listed in batches, and an empty one ends them.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return files;
    for (const member of batch) files.push(...(await filesAt(member)));
  }
}
