// The document on show. It lies in a frame, where its own styles and scripts work unchanged.

// Laying out a whole report takes about as long as calculating it, so only what is in view is.
// Items that are to be pasted into YAML keep their indent.
const IN_FRAME = `
body > :is(section, div, figure) { contain: content; content-visibility: auto; contain-intrinsic-block-size: auto 60rem; overflow-x: auto; }
body > p.plain { white-space: pre-wrap; }
@media (max-width: 800px) { body { padding: 3mm; } body > .columns { columns: 1; } }`;
const MOST_ROWS_AT_ONCE = 100;
const SHEET_WIDTH = 860;  // pixels, with its margins

class Paper {
  #frame;
  #onWindow;
  #subject = null;
  #places = new Map();

  /** `onWindow` is called for each new document, which has lost the listeners of the last. */
  constructor(frame, onWindow) {
    this.#frame = frame;
    this.#onWindow = onWindow;
    new ResizeObserver(() => this.#fit()).observe(frame);
  }

  /** The reader keeps their place in each `subject`. */
  show(html, subject) {
    const {contentWindow: view, contentDocument: paper} = this.#frame;
    this.#places.set(this.#subject, placeIn(paper));
    this.#subject = subject;
    paper.open();
    paper.write(html);
    paper.close();
    // A table cannot be left out of the layout, but a block around it can.
    for (const table of all("body > table", paper).filter(each => each.rows.length > MOST_ROWS_AT_ONCE)) {
      const block = paper.createElement("div");
      table.replaceWith(block);
      block.append(table);
    }
    paper.adoptedStyleSheets = [new view.CSSStyleSheet()];
    this.#fit();
    goTo(this.#places.get(subject), paper);
    this.#frame.title = paper.title;
    this.#onWindow(view);
  }

  turn(pages) {
    const view = this.#frame.contentWindow;
    view.scrollBy(0, pages * view.innerHeight * 0.875);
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

  /** A sheet keeps its layout in a narrow window, and grows smaller instead. */
  #fit() {
    const zoom = Math.min(1.2, this.#frame.clientWidth / SHEET_WIDTH);
    this.#frame.contentDocument.adoptedStyleSheets[0]?.replaceSync(`${IN_FRAME} .sheet-page { zoom: ${zoom}; }`);
  }
}

const alike = (kind, paper) => [...paper.body.children].filter(each => kindOf(each) === kind);
const kindOf = block => `${block.localName} ${block.className}`;

/** Such as "40 pixels into the third sheet", which still holds when a warning is added above. */
function placeIn(paper) {
  if (!paper.defaultView.scrollY) return null;
  const block = [...paper.body.children].find(each => each.getBoundingClientRect().bottom > 1);
  const kind = kindOf(block);
  return {kind, index: alike(kind, paper).indexOf(block), top: block.getBoundingClientRect().top};
}

function goTo(place, paper) {
  const block = place && alike(place.kind, paper)[place.index];
  if (!block) return paper.defaultView.scrollTo(0, 0);
  // What lies just above would take on its true height a moment later, and push the place away.
  const isNear = above => block.getBoundingClientRect().top - above.getBoundingClientRect().bottom < 2 * innerHeight;
  for (let each = block; each && isNear(each); each = each.previousElementSibling) each.style.contentVisibility = "visible";
  paper.defaultView.scrollBy(0, block.getBoundingClientRect().top - place.top);
}
