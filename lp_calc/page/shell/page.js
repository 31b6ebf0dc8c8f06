// What the designer does, and what follows from it.

const LOOK_EVERY_MS = 700;

const files = {};  // by role
let tab = "report";
let request = null;  // the latest; an answer to any other is thrown away

const calculator = new Calculator(showStage);
const paper = new Paper(one("#paper"), acceptDrops);
const isCurrent = () => document.body.dataset.state === "result";

async function update() {
  request = null;
  showFiles(files);
  const lost = Object.keys(files).find(role => files[role].isLost);
  const wanted = WANTED[tab] && !files[WANTED[tab].role] ? WANTED[tab] : null;
  showTab(tab, Boolean(wanted));
  if (!files.design) return showState("welcome");
  if (lost) {
    showRequest(lost, say("page.choose-again", {name: files[lost].name}));
    return showState("stale", say("page.out-of-date"));
  }
  showRequest(wanted?.role, wanted && say(wanted.text));
  if (wanted?.role === "earlier") return showState("waiting");
  const given = Object.entries(files).map(([role, {name, content}]) => [role, {name, content}]);
  const option = one(`[data-for=${tab}] input:is([inputmode], :checked)`)?.value ?? "";
  const mine = request = {language: document.documentElement.lang, tab, option, files: Object.fromEntries(given)};
  showState("calculating", say("page.calculating"));
  const answer = await calculator.ask(mine, () => mine === request);
  if (mine !== request) return;
  if (answer.html) paper.show(answer.html, `${tab} ${files.design.name}`);
  conclude(answer);
}

function conclude(answer) {
  if (answer.fault) return showFault(answer);
  showAnswer(answer);
  showState(answer.html ? "result" : "errors", answer.verdict);
}

async function give(role, file) {
  await file.refresh();
  files[role] = file;
  tab = {ssp: "ssp", earlier: "changes", form: "report"}[role] ?? tab;
  const wasWelcome = document.body.dataset.state === "welcome";
  update();
  if (wasWelcome) one("[role=tab][aria-selected=true]").focus({focusVisible: false});
}

async function lookAtDisk() {
  const changed = await Promise.all(Object.values(files).map(each => each.refresh()));
  if (changed.includes(true)) update();
}

async function save(asked, isWanted = () => true) {
  showToast(say("page.saving"), {stays: true});
  const answer = await calculator.ask(asked);
  showToast("");
  if (!isWanted()) return showToast(say("page.not-saved"));
  if (!answer.content) return conclude(answer);
  download(answer.name, answer.content);
  showToast(say("page.saved", {name: answer.name}));
}

const roleOf = target => target.closest?.("[data-role]")?.dataset.role || "design";

const ACTIONS = {
  choose: button => one(`#file-${roleOf(button)}`).click(),
  async follow(button) {
    const role = roleOf(button);
    try {
      const [handle] = await showOpenFilePicker(files[role]?.handle ? {startIn: files[role].handle} : {});
      give(role, new GivenFile(await handle.getFile(), handle));
    } catch (error) {
      if (error.name === "AbortError") return;
      document.body.classList.remove("can-follow");
      showToast(say("page.cannot-follow"));
    }
  },
  remove(button) {
    delete files[roleOf(button)];
    one("[data-action=choose]", button.parentElement).focus();
    update();
  },
  async example() {
    await parsed;
    const file = new File([await unpacked(one("#example").text)], one("#example").dataset.name);
    give("design", Object.assign(new GivenFile(file), {isExample: true}));
  },
  saveExample: () => download(files.design.name, files.design.content),
  starter: button => save({language: document.documentElement.lang, starter: button.value}),
  language(button) {
    showLanguage(button.dataset.language);
    try { localStorage.setItem("lpcalc-language", button.dataset.language); } catch { /* not kept */ }
    if (files.design) update(); else showFiles(files);
  },
  tab(button) {
    tab = button.dataset.tab;
    update();
  },
  async output(button) {
    await lookAtDisk();
    const shown = request;
    if (isCurrent()) save({...shown, save: Number(button.value)}, () => shown === request);
    else showToast(say("page.not-saved"));
  },
  async print() {
    await lookAtDisk();
    if (isCurrent()) print();
    else showToast(say("page.nothing-to-print"));
  },
  fold: button => button.ariaExpanded = button.ariaExpanded !== "true",
  licences: () => one("#licences").showModal(),
};

addEventListener("click", ({target}) => {
  const button = target.closest("button");
  if (button?.ariaDisabled !== "true") ACTIONS[button?.closest("[data-action]")?.dataset.action]?.(button);
});

addEventListener("change", ({target}) => {
  if (target.type !== "file") return update();
  if (!target.files.length) return;
  give(roleOf(target), new GivenFile(target.files[0]));
  target.value = "";  // or the same file could not be chosen again
});

one("[role=tablist]").addEventListener("keydown", event => {
  const tabs = all("[role=tab]");
  const at = tabs.indexOf(event.target);
  const next = {ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1}[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tabs.at(next).focus();
  tabs.at(next).click();
});

/** A file takes the role of the place where it is dropped, which is marked meanwhile. */
function acceptDrops(window) {
  const mark = role => all(".slot, #drop").forEach(each => each.classList.toggle("target", roleOf(each) === role));
  window.addEventListener("dragleave", () => mark(null));
  window.addEventListener("dragover", event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    mark(dropRole(event.target));
  });
  window.addEventListener("drop", async event => {
    event.preventDefault();
    mark(null);
    const items = [...event.dataTransfer.items].filter(each => each.kind === "file");
    if (items.length !== 1) return showToast(say("page.one-file"));
    const [role, file] = [dropRole(event.target), items[0].getAsFile()];
    const handle = await items[0].getAsFileSystemHandle?.().catch(() => null);
    give(role, new GivenFile(file, handle));
  });
}

/** While the page asks for a file, that is what a drop beside the list of files gives. */
function dropRole(target) {
  return roleOf(target.closest?.(".slot") ?? (files.design ? one("#request") : target));
}

let undoPrint = null;
addEventListener("beforeprint", () => undoPrint ??= isCurrent() ? paper.layOutForPrint() : null);
addEventListener("afterprint", () => {
  undoPrint?.();
  undoPrint = null;
});

function firstLanguage() {
  try {
    const kept = localStorage.getItem("lpcalc-language");
    if (kept in BUILT.texts) return kept;
  } catch { /* an office may forbid storage */ }
  return navigator.languages.some(each => /^(cs|sk)\b/.test(each)) ? "cs" : "en";
}

document.body.classList.toggle("can-follow", CAN_FOLLOW);
showLanguage(firstLanguage());
acceptDrops(window);
update();
calculator.ask(null).then(fault => fault && showFault(fault));
addEventListener("focus", lookAtDisk);
(function keepLooking() {
  lookAtDisk().finally(() => setTimeout(keepLooking, LOOK_EVERY_MS));
})();
