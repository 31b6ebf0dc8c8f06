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

  /** Looks at the disk. Resolves to whether anything has changed. */
  async refresh() {
    const [content, wasLost] = [this.content, this.isLost];
    try {
      await (this.handle ? this.#follow() : this.#compare());
    } catch {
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

  // Chromium refuses to read a file that has changed. A browser that does read it may stop at the
  // old length, so what it reads is never used.
  async #compare() {
    const content = await contentOf(this.#file);
    const old = this.content ??= content;
    this.isLost = old.length !== content.length || !old.every((byte, at) => byte === content[at]);
  }
}

/** One byte beyond the limit is enough for the reader to refuse the file. */
async function contentOf(file) {
  return new Uint8Array(await file.slice(0, BUILT.mostBytes + 1).arrayBuffer());
}

function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], {type: "application/octet-stream"}));
  Object.assign(document.createElement("a"), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
