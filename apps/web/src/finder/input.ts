export interface InputFile {
  /** With its path, if it lies in a folder. */
  readonly name: string;
  readonly blob: Blob;
}

export interface InputFolder {
  readonly name: string;
  readonly members: readonly InputFile[];
}

/** What the user has given, in a form that can be sent to the worker. */
export type Input = 'example' | readonly (InputFile | InputFolder)[];

export function namesOf(input: Input): string[] {
  return input === 'example' ? ['A simulated herd'] : input.map(({ name }) => name);
}

export function pickedInput(files: Iterable<File>): Input {
  return [...files].map((file) => ({ name: file.name, blob: file }));
}

/** Call it during the drop event: afterwards the browser no longer shows the items. */
export function droppedInput({ items }: DataTransfer): Promise<Input> {
  const dropped = [...items].flatMap((item): Promise<InputFile | InputFolder>[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return [folderAt(entry)];
    return file ? [Promise.resolve({ name: file.name, blob: file })] : [];
  });
  return Promise.all(dropped);
}

async function folderAt(entry: FileSystemEntry): Promise<InputFolder> {
  return { name: entry.name, members: await filesAt(entry) };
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
