/** A file to be written or downloaded. A large text comes in pieces, since a string holds at most 512 MB. */
export interface OutputFile {
  name: string;
  content: string | Uint8Array | Iterable<string>;
}

export function* bytesOf({ content }: OutputFile): Iterable<Uint8Array> {
  if (content instanceof Uint8Array) yield content;
  else for (const piece of typeof content === 'string' ? [content] : content) yield Buffer.from(piece);
}

/** Makes any text fit to be part of a file's name, on every system. */
export function fileStem(text: string): string {
  const plain = text.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  return (
    plain
      .replace(/[^a-z0-9]+/g, '-')
      .slice(0, 60)
      .replace(/^-|-$/g, '') || 'untitled'
  );
}

/** Numbers a file whose name has been taken, so that none replaces another. */
export function* withUniqueNames(files: Iterable<OutputFile>): Iterable<OutputFile> {
  const taken = new Set<string>();
  for (const file of files) {
    let name = file.name;
    for (let copy = 2; taken.has(name); copy++) name = file.name.replace(/(\.\w+)?$/, `-${copy}$1`);
    taken.add(name);
    yield { ...file, name };
  }
}
