// The document on show. It lies in a frame, where its own styles and scripts work unchanged.

class Paper {
  #frame;
  #subject = null;
  #shown = null;
  #places = new Map();

  /** `onWindow` is called with the window of each new document. */
  constructor(frame, onWindow) {
    this.#frame = frame;
    frame.addEventListener("load", () => {
      onWindow(frame.contentWindow);
      frame.contentWindow.addEventListener("click", followLink);
    });
  }

  /** Resolves when it is there. The reader keeps their place in each `subject`. */
  async show(html, subject) {
    const frame = this.#frame;
    if (this.#shown === html) return;
    if (this.#shown) this.#places.set(this.#subject, frame.contentWindow.scrollY);
    [this.#shown, this.#subject] = [null, subject];
    await new Promise(resolve => {
      frame.addEventListener("load", resolve, {once: true});
      frame.srcdoc = html;
    });
    if (frame.srcdoc !== html) return;
    this.#shown = html;
    frame.title = frame.contentDocument.title;
    frame.contentWindow.scrollTo(0, this.#places.get(subject) ?? 0);
  }

  /** A frame prints only what is in view, so the page takes on its content. Returns the undoing. */
  layOutForPrint() {
    const paper = this.#frame.contentDocument;
    const originals = [...paper.head.querySelectorAll("style"), ...paper.body.children];
    const copies = originals.filter(each => each.localName !== "script").map(each => each.cloneNode(true));
    const title = document.title;
    for (const copy of copies.toReversed())
      (copy.localName === "style" ? document.head : document.body).prepend(copy);
    document.title = paper.title;
    document.body.classList.add("printing");
    return () => {
      copies.forEach(each => each.remove());
      document.title = title;
      document.body.classList.remove("printing");
    };
  }
}

/** In a frame with no address of its own, `#name` would lead to the page around it. */
function followLink(event) {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  const name = decodeURIComponent(link.getAttribute("href").slice(1));
  link.ownerDocument.getElementById(name)?.scrollIntoView();
}
