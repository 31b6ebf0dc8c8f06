// The short form's fields. Python judges what is typed in them.

class ShortForm {
  #form;
  #rows = 0;  // of changes of speed, with those that were removed

  constructor(form) {
    this.#form = form;
    const {isOpen = false, typed = {}} = recalled("sessionStorage", "lpcalc-short-form") ?? {};
    this.isOpen = isOpen;
    for (const name in typed) if (name.startsWith("at.")) this.addChange(Number(name.slice(3)));
    for (const [name, value] of Object.entries(typed)) if (form.elements[name]) form.elements[name].value = value;
  }

  get typed() {
    return Object.fromEntries(new FormData(this.#form));
  }

  /** For as long as the browser's tab lives, so that a reload loses nothing. */
  remember() {
    remember("sessionStorage", "lpcalc-short-form", {isOpen: this.isOpen, typed: this.typed});
  }

  /** Returns its first field. */
  addChange(number = this.#rows + 1) {
    this.#rows = Math.max(this.#rows, number);
    const row = one("#change").content.firstElementChild.cloneNode(true);
    for (const each of all("[name]", row)) each.name += `.${number}`;
    for (const each of all("[data-about]", row)) each.dataset.about += `.${number}`;
    one("#changes").append(row);
    showTexts(row);
    return one("input", row);
  }

  /** Puts each notice beside its field. */
  showNotices(byField = {}) {
    for (const beside of all("[data-about]", this.#form)) {
      const name = beside.dataset.about;
      const field = this.#form.elements[name];
      beside.id = `about-${name}`;
      beside.className = `beside ${byField[name]?.severity ?? ""}`;
      beside.textContent = byField[name]?.text ?? "";
      field.ariaInvalid = byField[name]?.severity === "error";
      field.setAttribute("aria-describedby", beside.id);
    }
  }

  labelOf(name) {
    return one("[data-text]", this.#form.elements[name].closest("label")).textContent;
  }
}
