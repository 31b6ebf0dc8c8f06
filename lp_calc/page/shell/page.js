// What the designer does.

const paper = new Paper(one("#paper"), acceptDrops);

function openShortForm(isOpen) {
  shortForm.isOpen = isOpen;
  shortForm.remember();
}

function onTyping() {
  shortForm.remember();
  update();
}

function showPart(part, crossing = "") {
  chosenPart = {part, crossing};
  update();
}

const ACTIONS = {
  choose: button => one(`#file-${roleOf(button)}`).click(),
  async follow(button) {
    const role = roleOf(button);
    try {
      const [handle] = await showOpenFilePicker(files[role]?.handle ? {startIn: files[role].handle} : {});
      give([new GivenFile(await handle.getFile(), handle)], role);
    } catch (error) {
      if (error.name !== "AbortError") showRefusal(say("page.cannot-follow"));
    }
  },
  remove(button) {
    delete files[roleOf(button)];
    one("[data-action=choose]", button.parentElement).focus();
    afterChangeOfFiles();
  },
  async example() {
    await parsed;
    const file = new File([await unpacked(one("#example").text)], one("#example").dataset.name);
    give([Object.assign(new GivenFile(file), {isExample: true})], "design");
  },
  saveExample: () => download(files.design.name, files.design.content),
  starter: ({value}) => save(value, {job: "starter", choices: choices(), kind: value}),
  language(button) {
    showLanguage(button.dataset.language);
    remember("localStorage", "lpcalc-language", button.dataset.language);
    showRefusal("");
    if (document.body.dataset.state !== "fault") recalculate();  // else the welcome screen would hide it
  },
  tab(button) {
    tab = button.dataset.tab;
    update();
  },
  part: button => showPart(button.value),
  openShort() {
    openShortForm(true);
    one("#drawer").ariaExpanded = false;
    recalculate();
    calculator.cancelUnwanted();
    one("#short input").focus();
  },
  closeShort() {
    openShortForm(false);
    recalculate();
    one("main").focus();
  },
  addChange() {
    shortForm.addChange().focus();
    onTyping();
  },
  removeChange(button) {
    button.closest(".change").remove();
    one("[data-action=addChange]").focus();
    onTyping();
  },
  async output(button) {
    await lookAtDisk();
    const shown = request;
    if (isCurrent()) save(button.textContent, {...shown, save: Number(button.value)}, () => shown === request);
    else showToast(say("page.not-saved"));
  },
  async print() {
    await lookAtDisk();
    if (isCurrent()) print();
    else showToast(say("page.nothing-to-print"));
  },
  fold: button => button.ariaExpanded = button.ariaExpanded !== "true",
  dismiss: () => showRefusal(""),
  help: () => openHelp(),
  licences: () => one("#licences").showModal(),
};

addEventListener("click", ({target, detail}) => {
  const button = target.closest("button");
  const isSecondClick = detail > 1 && button?.closest("#actions, [data-action=starter], .keep");
  if (button?.ariaDisabled !== "true" && !isSecondClick) ACTIONS[button?.closest("[data-action]")?.dataset.action]?.(button);
});

addEventListener("change", ({target}) => {
  if (target.form) return;
  if (target.id === "crossings") return showPart(target.value ? "sheet" : "overview", target.value);
  if (target.type !== "file") return recalculate();
  if (target.files.length) give([new GivenFile(target.files[0])], roleOf(target));
  target.value = "";  // or the same file could not be chosen again
});

one("#short").addEventListener("input", onTyping);
one("#short").addEventListener("submit", event => event.preventDefault());

one("[role=tablist]").addEventListener("keydown", event => {
  const tabs = all("[role=tab]");
  const at = tabs.indexOf(event.target);
  const next = {ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1}[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tabs.at(next).focus();
  tabs.at(next).click();
});

// The document scrolls, though the focus is outside its frame.
addEventListener("keydown", event => {
  const pages = {PageDown: 1, PageUp: -1}[event.key];
  if (!pages || !isCurrent() || event.ctrlKey || one("dialog[open]") || event.target.closest("#notices, select")) return;
  event.preventDefault();
  paper.turn(pages);
});

let undoPrint = null;
addEventListener("beforeprint", () => undoPrint ??= isCurrent() ? paper.layOutForPrint() : null);
addEventListener("afterprint", () => {
  undoPrint?.();
  undoPrint = null;
});

document.body.classList.toggle("can-follow", CAN_FOLLOW);
const keptLanguage = recalled("localStorage", "lpcalc-language");
showLanguage(keptLanguage in BUILT.texts ? keptLanguage : navigator.languages.some(each => /^(cs|sk)\b/.test(each)) ? "cs" : "en");
acceptDrops(window);
if (!window.isTooOld) {
  calculator.ask(null).then(fault => fault && showFault(fault));
  update();
}
addEventListener("focus", lookAtDisk);
(function keepLooking() {
  lookAtDisk().finally(() => setTimeout(keepLooking, LOOK_EVERY_MS));
})();
