// Each file goes where its content belongs, wherever it was dropped or chosen.

const NOT_READ = {
  pdf: "page.is-pdf", picture: "page.is-picture", word: "page.is-word", output: "page.is-output", reversal: "page.is-reversal",
};
const TAB_OF = {ssp: "ssp", earlier: "changes", form: "report", release: "release"};

let placing = Promise.resolve();

/** `meant` is the role for which they were given, or null. */
function give(given, meant) {
  const wasWelcome = document.body.dataset.state === "welcome";
  filesToPlace += given.length;
  showRefusal("");
  one("#drawer").ariaExpanded = false;
  afterChangeOfFiles();
  for (const file of given) placing = placing.then(async () => {
    const fault = await place(file, given.length === 1 ? meant : null);
    filesToPlace -= 1;
    if (fault) return showFault(fault);
    afterChangeOfFiles();
    if (wasWelcome && !filesToPlace) one("[role=tab][aria-selected=true]").focus();
  });
}

/** Resolves to a fault, if there is one. */
async function place(file, meant) {
  await file.refresh();
  const name = file.name;
  if (file.isLost) return showRefusal(say("page.is-unreadable", {name}));
  const answer = await calculator.ask({job: "recognise", choices: choices(), file: file.forWorker});
  if (answer.fault) return answer;
  if (NOT_READ[answer.kind]) return showRefusal(say(NOT_READ[answer.kind], {name}));
  // Where nothing is lost by it, the reader of the role that was meant can say what is wrong.
  const mayTry = answer.isReadable && (meant === "design" ? !files.design : meant);
  if (!answer.kind && !mayTry) return showRefusal(`${say("page.is-unknown", {name})} ${answer.reason}`);
  const role = answer.kind === "design" ? await roleOfDesign(file, meant) : answer.kind || meant;
  if (!role) return;
  files[role] = file;
  if (role !== "rules") openShortForm(false);
  if (role === "design") chosenPart = {part: "overview", crossing: ""};
  if (role === "design" && !files.earlier && tab === "changes") tab = "report";
  tab = TAB_OF[role] ?? tab;
  if (role !== (meant ?? "design")) showToast(say("page.placed", {name, role: roleName(role)}));
}

async function roleOfDesign(file, meant) {
  const present = files.design;
  if (meant === "earlier" || meant === "design") return meant;
  if (!present || present.isExample) return "design";
  const lost = ["design", "earlier"].find(role => files[role]?.isLost && files[role].name === file.name);
  if (lost) return lost;
  if (areEqual(present.content, file.content)) return meant ? showRefusal(say("page.is-the-design", {name: file.name})) : "design";
  const dialog = one("#revision");
  one("p", dialog).textContent = say("page.second-design", {name: file.name, present: present.name});
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise(resolve => dialog.addEventListener("close", resolve, {once: true}));
  if (dialog.returnValue === "newer") [files.earlier, tab] = [present, "changes"];
  return {newer: "design", other: "design", earlier: "earlier"}[dialog.returnValue];
}

const roleOf = target => target.closest?.("[data-role]")?.dataset.role || null;

/** The place in the list of files, or the request for one, is marked while a file is held over it. */
function acceptDrops(window) {
  const mark = target => all(".slot, #drop").forEach(each => each.classList.toggle("target", each.contains(target)));
  window.addEventListener("dragleave", () => mark(null));
  window.addEventListener("dragover", event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    mark(event.target);
  });
  window.addEventListener("drop", async event => {
    const items = [...event.dataTransfer.items].filter(each => each.kind === "file");
    if (!items.length) return;
    event.preventDefault();
    mark(null);
    const meant = roleOf(event.target) ?? (files.design ? null : "design");
    // Both must be asked for before the event has ended.
    const asked = items.map(each => [each.getAsFile(), each.getAsFileSystemHandle?.().catch(() => null)]);
    give(await Promise.all(asked.map(async ([file, handle]) => new GivenFile(file, await handle))), meant);
  });
}
