// Turns the chosen or dropped files into one file. Several files, or a folder, become a zip.
import { Zip, ZipDeflate } from 'fflate';
import { InputError } from '../../solver/model/input-error.ts';
import { phrase } from '../../solver/model/phrase.ts';
import { MOST, type Picked } from './picked.ts';

/** A detailer's folder also has drawings and models. They are listed as skipped, and their content is not sent. */
const HEAVY = /\.(pdf|dwg|dxf|ifc|ste?p|png|jpe?g|zip)$/i;
/** A fixed date makes the same files give the same zip, so that a repeated import is recognised. */
const SAME_DAY = new Date(2000, 0, 1);
const AT_ONCE = 100;

function checkSize(bytes: number): void {
  if (bytes > MOST.fileBytes)
    throw new InputError(
      phrase('The file is larger than {megabytes} MB.', { megabytes: MOST.fileBytes / 2 ** 20 }),
    );
}

export async function asOneFile(all: readonly Picked[]): Promise<Blob> {
  if (all.length > MOST.files)
    throw new InputError(
      phrase('There are more than {limit} files. Import them in parts.', { limit: MOST.files }),
    );
  if (all.length === 1) {
    checkSize(all[0].file.size);
    return all[0].file;
  }
  const chunks: BlobPart[] = [];
  let size = 0;
  const zip = new Zip(
    (_, chunk) => (size += (chunks[chunks.length] = chunk as Uint8Array<ArrayBuffer>).length),
  );
  const sorted = all.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  for (let at = 0; at < sorted.length; at += AT_ONCE) {
    const some = sorted.slice(at, at + AT_ONCE);
    const contents = await Promise.all(
      some.map(({ path, file }) =>
        HEAVY.test(path) ? new ArrayBuffer(0) : (checkSize(file.size), file.arrayBuffer()),
      ),
    );
    some.forEach(({ path }, place) => {
      const member = Object.assign(new ZipDeflate(path, { level: 1, mem: 0 }), { mtime: SAME_DAY });
      zip.add(member);
      member.push(new Uint8Array(contents[place]), true);
    });
    checkSize(size);
  }
  zip.end();
  return new Blob(chunks);
}
