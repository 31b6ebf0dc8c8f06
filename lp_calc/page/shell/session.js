// What the page holds, and how each change of it leads to a new result and a new verdict.

const LOOK_EVERY_MS = 700;
// What a tab asks for while it has nothing, or nothing to compare.
const WANTED = {
  ssp: {role: "ssp", text: "page.needs-ssp"},
  release: {role: "release", text: "page.needs-release"},
  changes: {role: "earlier", text: "page.needs-earlier"},
};

const files = {};  // by role
let tab = "report";
let chosenPart = {part: "overview", crossing: ""};  // of the report
let filesToPlace = 0;
let states = {};  // of the tabs that have been judged, for the present files and choices
let request = null;  // the latest; an answer to any other is thrown away

const calculator = new Calculator(showStage, showProgress);
const shortForm = new ShortForm(one("#short"));
const isCurrent = () => document.body.dataset.state === "result";

function choices() {
  const [reach, tolerance] = [one("#reach").value, one("#tolerance").value];
  return {language: document.documentElement.lang, reach, tolerance, everything: one("#everything").checked, ...chosenPart};
}

/** After a change of anything that a verdict rests on. */
function recalculate() {
  states = {};
  return update();
}

function afterChangeOfFiles() {
  recalculate();
  if (!shortForm.isOpen) calculator.cancelUnwanted();
}

async function update() {
  // The sheets of a whole line take longer than calculating it again.
  if (["sheets", "whole"].includes(request?.choices.part) && request.tab === "report") calculator.cancelUnwanted();
  request = null;
  const isShort = shortForm.isOpen;
  const used = Object.entries(files).filter(([role]) => !isShort || role === "rules");
  const [lostRole, lost] = used.find(([, file]) => file.isLost) ?? [];
  showFiles(files);
  showTab(isShort ? "short" : tab, chosenPart, tab === "ssp" && !files.ssp);
  showRequest(null);
  if (!isShort && !files.design && !files.release && !filesToPlace) {
    showVerdict("absent", "");
    return showState("welcome");
  }
  if (filesToPlace) return pause("calculating", "pending", say("page.reading"));
  if (lost) {
    showRequest(lostRole, say("page.choose-again", {name: lost.name}));
    return pause("stale", "warning", say("page.out-of-date"));
  }
  const given = Object.fromEntries(used.map(([role, file]) => [role, file.forWorker]));
  request = {choices: choices(), files: given, ...isShort ? {job: "short", typed: shortForm.typed} : {job: "show", tab}};
  showState("calculating");
  await (isShort ? updateShortForm(request) : updateTabs(request));
}

function pause(state, level, verdict) {
  showTabStates({});
  showVerdict(level, verdict);
  showState(state);
}

/** The tab in view comes first. The others are then judged one by one, so that a click need not wait long. */
async function updateTabs(mine) {
  const isWanted = () => mine === request;
  showVerdictOf(states);
  const answer = await calculator.ask(mine, isWanted);
  if (!isWanted()) return;
  if (answer.fault) return showFault(answer);
  const wanted = files.design || tab === "release" ? WANTED[tab] : {role: "design", text: "page.needs-design"};
  const asks = wanted && !files[wanted.role] && (answer.html === "" || tab === "ssp" && answer.html);
  if (asks) showRequest(wanted.role, say(wanted.text));
  if (tab === "report" && answer.html) {
    showCrossings(answer.crossings);
    if (chosenPart.part === "sheet" && !answer.crossings.includes(chosenPart.crossing)) chosenPart = {part: "overview", crossing: ""};
    showTab(tab, chosenPart, false);
  }
  const subject = [tab, files.design?.name, ...tab === "report" ? Object.values(chosenPart) : []];
  states[tab] = answer.state;
  showVerdictOf(states);
  conclude(answer, subject.join(), answer.html === "" ? "waiting" : "errors");
  for (const other of all("[role=tab]").map(each => each.dataset.tab).filter(each => !states[each])) {
    const judged = await calculator.ask({...mine, job: "judge", tab: other}, isWanted);
    if (!isWanted()) return;
    states[other] = judged.state ?? {level: "error", text: say("page.failed")};
    showVerdictOf(states);
  }
}

async function updateShortForm(mine) {
  showVerdict("pending", say("page.calculating"));
  const answer = await calculator.ask(mine, () => mine === request);
  if (mine !== request) return;
  if (answer.fault) return showFault(answer);
  shortForm.showNotices(answer.fields);
  const isMistyped = Boolean(one("#short [aria-invalid=true]"));
  const missing = [...new Set(answer.missing?.map(name => shortForm.labelOf(name)))];
  if (isMistyped) showVerdict("error", say("page.correct-fields"));
  else if (missing.length) showVerdict("absent", say("page.fill-in", {fields: missing.join(", ")}));
  else showVerdict(answer.state.level, answer.state.level === "none" ? say("page.no-notices") : answer.state.text);
  conclude(answer, "short", answer.missing ? "waiting" : "errors");
}

function conclude(answer, subject, stateWithoutDocument) {
  if (answer.html) paper.show(answer.html, subject);
  showAnswer(answer);
  showState(answer.html ? "result" : stateWithoutDocument);
}

async function lookAtDisk() {
  const changed = await Promise.all(Object.values(files).map(each => each.refresh()));
  if (changed.includes(true)) afterChangeOfFiles();
}

const beingSaved = new Set();

/** `key` names the file, so that asking twice while it is being made saves it once. */
async function save(key, asked, isWanted = () => true) {
  if (beingSaved.has(key)) return;
  beingSaved.add(key);
  showToast(say("page.saving"), {stays: true});
  const answer = await calculator.ask(asked, isWanted);
  beingSaved.delete(key);
  if (!answer || !isWanted()) return showToast(say("page.not-saved"));
  showToast(answer.content ? say("page.saved", {name: answer.name}) : "");
  if (answer.content) download(answer.name, answer.content);
  else if (answer.fault) showFault(answer);
  else showRefusal([say("page.cannot-save"), ...answer.notices.slice(0, 3).map(each => each.text)].join(" "));
}
