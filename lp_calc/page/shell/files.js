// A file that the designer has given to the page, and whether the disk still holds the same.

const CAN_FOLLOW = "showOpenFilePicker" in window;

class GivenFile {
  content = null;
  isLost = false;  // the disk holds something else, which cannot be read
  #file;

  /** Only with a `handle` can a later save be read. */
  constructor(file, handle = null) {
    this.#file = file;
    this.handle = handle;
  }

  get name() {
    return this.#file.name;
  }

  get savedAt() {
    return new Date(this.#file.lastModified);
  }

  get forWorker() {
    return {name: this.name, content: this.content};
  }

  /** Looks at the disk. Resolves to whether anything has changed. */
  async refresh() {
    const [content, wasLost] = [this.content, this.isLost];
    try {
      await (this.handle ? this.#follow() : this.#compare());
    } catch {
      // An office may forbid reading through a handle. The file itself can still be read once.
      if (this.handle && !this.content) {
        this.handle = null;
        return this.refresh();
      }
      this.isLost = true;
    }
    return this.content !== content || this.isLost !== wasLost;
  }

  async #follow() {
    const [old, file] = [this.#file, await this.handle.getFile()];
    if (!this.content || this.isLost || file.lastModified !== old.lastModified || file.size !== old.size) {
      this.content = await contentOf(file);
      this.#file = file;
    }
    this.isLost = false;
  }

  // Chromium refuses to read a file that has changed. Firefox reads it, but cannot tell whether it
  // was replaced halfway, so what it reads is never used.
  async #compare() {
    const content = await contentOf(this.#file);
    this.isLost = !areEqual(this.content ??= content, content);
  }
}

const areEqual = (a, b) => a?.length === b.length && a.every((byte, at) => byte === b[at]);

/** One byte beyond the limit is enough for the reader to refuse the file. */
async function contentOf(file) {
  // In Firefox a slice ends at the file's old length, and would hide lines that were added.
  const part = file.size > BUILT.mostBytes ? file.slice(0, BUILT.mostBytes + 1) : file;
  return new Uint8Array(await new Response(part.stream()).arrayBuffer());
}

function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], {type: "application/octet-stream"}));
  Object.assign(document.createElement("a"), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
