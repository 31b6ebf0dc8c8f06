// Shows the state of the page. Whatever comes from a file goes in as text, never as markup.

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

const STAGES = {unpacking: "page.unpacking", starting: "page.starting", loading: "page.loading"};
// From the worst.
const LEVELS = {error: "page.has-errors", finding: "page.has-findings", warning: "page.has-warnings"};
const PRINTS = {overview: "page.print-overview", sheet: "page.print-sheet", sheets: "page.print-sheets", whole: "page.print-whole"};

function say(key, fields = {}) {
  return BUILT.texts[document.documentElement.lang][key].replace(/{(\w+)}/g, (_, name) => fields[name]);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function showTexts(within) {
  for (const each of all("[data-text]", within)) each.textContent = say(each.dataset.text);
  for (const each of all("[data-label]", within)) each.ariaLabel = say(each.dataset.label);
  for (const each of all("[data-hint]", within)) each.title = say(each.dataset.hint);
  for (const each of all("[data-example]", within)) each.placeholder = say(each.dataset.example);
}

/** A text that follows a change of language. */
function showText(target, key) {
  target.dataset.text = key;
  target.textContent = say(key);
}

function showLanguage(language) {
  document.documentElement.lang = language;
  showTexts(document);
  for (const each of all("[data-language]")) each.ariaPressed = each.dataset.language === language;
}

function showStage(stage) {
  one("#start").hidden = !stage;
  if (!stage) return;
  one("#start progress").value = Object.keys(STAGES).indexOf(stage) + 1;
  showText(one("#start span"), STAGES[stage]);
}

/** From 0 to 1, or null where that is not known. */
function showProgress(part) {
  if (part === null) one("#progress").removeAttribute("value");
  else one("#progress").value = part;
}

const roleName = role => one(`.slot[data-role="${CSS.escape(role)}"] h3`)?.textContent;

function showFiles(files) {
  for (const slot of all(".slot")) {
    const file = files[slot.dataset.role];
    const kind = !file ? "none" : file.isLost ? "lost" : file.isExample ? "example" : file.handle ? "followed" : "read";
    const key = {lost: "page.is-lost", example: "page.is-example", followed: "page.is-followed", read: "page.is-read"}[kind];
    slot.dataset.file = kind;
    one(".name", slot).textContent = file?.name ?? "";
    one(".condition", slot).textContent = file ? say(key, {time: timeOf(file.savedAt)}) : "";
  }
  one("#drawer small").textContent = Object.values(files).map(each => each.name).join(", ");
  document.title = files.design ? `${files.design.name} – lpcalc` : "lpcalc";
}

function timeOf(date) {
  const isToday = date.toDateString() === new Date().toDateString();
  const style = isToday ? {timeStyle: "medium"} : {dateStyle: "medium", timeStyle: "short"};
  return date.toLocaleString({cs: "cs", en: "en-GB"}[document.documentElement.lang], style);
}

/** `tab` may also be `short`, for the short form. */
function showTab(tab, {part, crossing}, isWaiting) {
  document.body.dataset.view = tab;
  for (const each of all("[data-for]")) each.hidden = each.dataset.for !== tab || isWaiting;
  for (const each of all("[role=tab]")) {
    const isChosen = each.dataset.tab === tab;
    each.ariaSelected = isChosen;
    each.tabIndex = isChosen ? 0 : -1;
    if (isChosen) one("#panel").setAttribute("aria-labelledby", each.id);
  }
  for (const each of all("#parts button")) each.ariaPressed = each.value === part;
  one("#crossings").value = part === "sheet" ? crossing : "";
  showText(one("#print"), {report: PRINTS[part], short: PRINTS.sheet}[tab] ?? "page.print");
}

function showCrossings(names) {
  const list = one("#crossings");
  if (JSON.stringify([...list.options].slice(1).map(each => each.value)) !== JSON.stringify(names))
    list.replaceChildren(list.options[0], ...names.map(name => new Option(name, name)));
}

/** One of: welcome, waiting, calculating, result, errors, stale, fault. Only a result is current. */
function showState(state) {
  document.body.dataset.state = state;
  one("#panel").ariaBusy = state === "calculating";
  one("#paper").inert = state !== "result";
  // Not `disabled`, which would take the focus away at each save in Excel.
  for (const each of all("#actions button")) each.ariaDisabled = state !== "result";
}

/** `level` is a tab's, or `pending`. The page has no other verdict than this one. */
function showVerdict(level, text) {
  document.body.dataset.worst = level;
  one("#verdict").textContent = text;
}

function showTabStates(states) {
  for (const each of all("[role=tab]")) {
    each.dataset.level = states[each.dataset.tab]?.level ?? "pending";
    one("small", each).textContent = states[each.dataset.tab]?.text ?? "…";
  }
}

/** Over all the tabs. It is green only when each has been judged. */
function showVerdictOf(states) {
  showTabStates(states);
  const at = level => all(`[role=tab][data-level=${level}] span`).map(each => each.textContent);
  const found = Object.keys(LEVELS).filter(level => at(level).length);
  const parts = found.map(level => say(LEVELS[level], {tabs: at(level).join(", ")}));
  if (at("pending").length) return showVerdict("pending", [...parts, say("page.calculating")].join(" · "));
  if (found.length) return showVerdict(found[0], parts.join(" · "));
  const lacksSsp = states.ssp.level === "absent" && states.report.level !== "absent";
  showVerdict("none", say(lacksSsp ? "page.no-notices-no-ssp" : "page.no-notices"));
}

/** Asks for the file of a `role`, or for none. */
function showRequest(role, text) {
  one("#request").hidden = !role;
  one("#request").dataset.role = role ?? "";
  one("#request p").textContent = text ?? "";
}

function showAnswer({notices, more, outputs = [], figures = []}) {
  one("#notices").replaceChildren(...notices.map(noticeRow), ...more ? [element("li", {}, more)] : []);
  const buttons = all("#outputs button");
  if (buttons.map(each => each.textContent).join() !== outputs.join())
    one("#outputs").replaceChildren(...outputs.map((label, value) => element("button", {value}, label)));
  one("#figures").replaceChildren(...figures.map(({direction, lp, km}) => element("p", {},
    element("span", {}, say({rising: "page.rising", falling: "page.falling"}[direction])),
    element("b", {}, `Lp = ${lp} m`),
    element("span", {}, say("page.begins-at", {km})))));
}

function noticeRow({severity, kind, role, file, place, text, code}) {
  // Two files may have one name, so all but the design are also called by their role.
  const owner = role !== "design" && roleName(role);
  const source = owner ? `${owner}: ${file}` : file;
  const id = explanationOf(code);
  const named = id ? element("a", {href: `#${id}`, title: say("page.explain")}, code) : code;
  return element("li", {className: severity},
    element("span", {className: "kind"}, kind),
    element("span", {className: "place"}, ...file ? [element("b", {}, place), " ", element("small", {}, source)] : []),
    element("span", {className: "text"}, text, " ", element("small", {}, named)));
}

function showFault({fault, atStart}) {
  showText(one("#fault p"), atStart ? "page.cannot-start" : "page.fault");
  one("#fault pre").textContent = fault;
  showVerdict("error", "");
  showState("fault");
}

/** Stays until it is closed, or until the next file is given. */
function showRefusal(text) {
  one("#refusal").hidden = !text;
  one("#refusal p").textContent = text;
}

let toastTimer;
function showToast(text, {stays = false} = {}) {
  one("#toast").textContent = text;
  clearTimeout(toastTimer);
  if (!stays) toastTimer = setTimeout(() => one("#toast").textContent = "", 6000);
}

// An office may forbid storage. The page then only forgets.
function remember(storage, key, value) {
  try { window[storage].setItem(key, JSON.stringify(value)); } catch { /* not kept */ }
}

function recalled(storage, key) {
  try { return JSON.parse(window[storage].getItem(key)); } catch { return null; }
}
