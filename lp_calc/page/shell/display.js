// Shows the state of the page. Whatever comes from a file goes in as text, never as markup.

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

const STAGES = {unpacking: "page.unpacking", starting: "page.starting", loading: "page.loading"};
// What a tab asks for until it has been given.
const WANTED = {
  ssp: {role: "ssp", text: "page.needs-ssp"},
  changes: {role: "earlier", text: "page.needs-earlier"},
};

function say(key, fields = {}) {
  return BUILT.texts[document.documentElement.lang][key].replace(/{(\w+)}/g, (_, name) => fields[name]);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function showLanguage(language) {
  document.documentElement.lang = language;
  for (const each of all("[data-text]")) each.textContent = say(each.dataset.text);
  for (const each of all("[data-label]")) each.ariaLabel = say(each.dataset.label);
  for (const each of all("[data-hint]")) each.title = say(each.dataset.hint);
  for (const each of all("[data-language]")) each.ariaPressed = each.dataset.language === language;
}

function showStage(stage) {
  one("#start").hidden = !stage;
  if (!stage) return;
  one("#start progress").value = Object.keys(STAGES).indexOf(stage) + 1;
  one("#start span").dataset.text = STAGES[stage];
  one("#start span").textContent = say(STAGES[stage]);
}

function showFiles(files) {
  for (const slot of all(".slot")) {
    const file = files[slot.dataset.role];
    const kind = !file ? "none" : file.isLost ? "lost" : file.isExample ? "example" : file.handle ? "followed" : "read";
    const key = {lost: "page.is-lost", example: "page.is-example", followed: "page.is-followed", read: "page.is-read"}[kind];
    slot.dataset.file = kind;
    one(".name", slot).textContent = file?.name ?? "";
    one(".condition", slot).textContent = file ? say(key, {time: timeOf(file.savedAt)}) : "";
  }
  document.title = files.design ? `${files.design.name} – lpcalc` : "lpcalc";
}

function timeOf(date) {
  const isToday = date.toDateString() === new Date().toDateString();
  const style = isToday ? {timeStyle: "medium"} : {dateStyle: "medium", timeStyle: "short"};
  return date.toLocaleString({cs: "cs", en: "en-GB"}[document.documentElement.lang], style);
}

function showTab(tab, isWaiting) {
  for (const each of all("[data-for]")) each.hidden = each.dataset.for !== tab || isWaiting;
  for (const each of all("[role=tab]")) {
    const isChosen = each.dataset.tab === tab;
    each.ariaSelected = isChosen;
    each.tabIndex = isChosen ? 0 : -1;
    if (isChosen) one("#panel").setAttribute("aria-labelledby", each.id);
  }
}

/** One of: welcome, waiting, calculating, result, errors, stale, fault. Only a result is current. */
function showState(state, verdict = "") {
  document.body.dataset.state = state;
  one("#verdict").textContent = verdict;
  one("#panel").ariaBusy = state === "calculating";
  one("#paper").inert = state !== "result";
  // Not `disabled`, which would take the focus away at each save in Excel.
  for (const each of all("#actions button")) each.ariaDisabled = state !== "result";
}

/** Asks for the file of a `role`, or for none. */
function showRequest(role, text) {
  one("#request").hidden = !role;
  one("#request").dataset.role = role ?? "";
  one("#request p").textContent = text ?? "";
}

function showAnswer({notices, more, worst, outputs = []}) {
  one("#notices").replaceChildren(...notices.map(noticeRow), ...more ? [element("li", {}, more)] : []);
  document.body.dataset.worst = worst;
  const buttons = all("#outputs button");
  if (buttons.map(each => each.textContent).join() !== outputs.join())
    one("#outputs").replaceChildren(...outputs.map((label, value) => element("button", {value}, label)));
}

function noticeRow({severity, kind, role, file, place, text, code}) {
  // Two files may have one name, so all but the design are also called by their role.
  const owner = role !== "design" && role && one(`.slot[data-role="${CSS.escape(role)}"] h3`);
  const source = owner ? `${owner.textContent}: ${file}` : file;
  return element("li", {className: severity},
    element("span", {className: "kind"}, kind),
    element("span", {className: "place"}, ...file ? [element("b", {}, place), element("small", {}, source)] : []),
    element("span", {className: "text"}, text, " ", element("small", {}, code)));
}

function showFault({fault, atStart}) {
  one("#fault p").dataset.text = atStart ? "page.cannot-start" : "page.fault";
  one("#fault p").textContent = say(one("#fault p").dataset.text);
  one("#fault pre").textContent = fault;
  showState("fault");
}

let toastTimer;
function showToast(text, {stays = false} = {}) {
  one("#toast").textContent = text;
  clearTimeout(toastTimer);
  if (!stays) toastTimer = setTimeout(() => one("#toast").textContent = "", 6000);
}
