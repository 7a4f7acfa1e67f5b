
// Talking to the server: buttons, dropped files, progress, and keeping the page as new as the result.

const state = () => one("#page").dataset;
const query = () => state().query ?? "?";
/** What this page is waiting for, besides a check. */
let waitingFor = null;
let hasEnded = false;

function showProgress(stage) {
  const [text, done, total] = stage ?? [], bar = one("#progress progress");
  one("#progress").hidden = !stage;
  one("#progress span").textContent = text ? text[0].toUpperCase() + text.slice(1) : "";
  if (total > 1) bar.value = done / total;
  else bar.removeAttribute("value");
  document.body.classList.toggle("busy", Boolean(stage));
}

function toast(text, isBad = false) {
  const box = Object.assign(one("#toast"), { hidden: !text, className: isBad ? "bad" : "" });
  box.firstChild.textContent = text;
  clearTimeout(box.timer);
  if (!isBad) box.timer = setTimeout(() => (box.hidden = true), 5000);
}

/** Throws what the server refuses, in its words. */
async function act(name, sent) {
  showProgress((waitingFor = [name === "download" ? said.writing : said.saving]));
  try {
    const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(sent) };
    const response = await fetch(`/do/${name}${query()}`, options).catch(() => Promise.reject(Error(said.unreachable)));
    const answer = await response.json();
    if (!response.ok) throw Error(answer.problems.join("\n"));
    toast("");
    return answer;
  } finally {
    waitingFor = null;
    setTimeout(look);
  }
}

function follow({ go, download }) {
  if (go) {
    hasEnded = true;
    location.assign(go);
  } else if (download) {
    Object.assign(document.createElement("a"), { href: download, download: "" }).click();
    toast(said.downloaded);
  }
}

function end() {
  hasEnded = true;
  document.body.replaceChildren(Object.assign(document.createElement("p"), { className: "empty", textContent: said.ended }));
}

addEventListener("submit", async (event) => {
  const form = event.target, button = event.submitter;
  if (!form.dataset.do) return;
  event.preventDefault();
  button.disabled = true;
  try {
    const answer = await act(form.dataset.do, contentOf(form));
    showProblems(form, "");
    form.classList.replace("dirty", "saved");
    form.closest("dialog")?.close();
    if (form.dataset.do === "answer") toast(said.saved);
    follow(answer);
  } catch (error) {
    showProblems(form, error.message);
  }
  button.disabled = false;
});

addEventListener("click", async ({ target }) => {
  if (target.matches("#toast button")) toast("");
  if (target.matches("[data-join]")) {
    target.closest("dialog").close();
    act("receive", { names: target.form.names }).catch((error) => toast(error.message, true));
  }
  if (!target.matches("button[data-do]")) return;
  const name = target.dataset.do, sent = JSON.parse(target.dataset.sent ?? "{}");
  const warning = said[`sure_${name}`];
  if (warning && !sent.on && !confirm(warning)) return;
  if (name === "download" && one("form.dirty")) return toast(said.save_first, true);
  target.disabled = true;
  try {
    follow(await act(name, sent));
    if (name === "quit") end();
  } catch (error) {
    toast(error.message, true);
  }
  target.disabled = false;
});

function upload(file) {
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    const text = said.receiving.replace("{name}", () => file.name);
    request.open("PUT", `/upload${query()}&name=${encodeURIComponent(file.name)}`);
    request.upload.onprogress = ({ loaded, total }) => showProgress((waitingFor = [text, loaded, total]));
    request.onload = () => (request.status === 200 ? resolve() : reject(Error(request.response.problems.join("\n"))));
    request.onerror = () => reject(Error(said.not_received.replace("{name}", () => file.name)));
    showProgress((waitingFor = [text]));
    request.send(file);
  });
}

/** A file that is refused does not cost the others. A second IFC may be the next revision, so the user is asked. */
async function bring(files, purpose) {
  const names = [], problems = [];
  for (const file of files) await upload(file).then(() => names.push(file.name), (error) => problems.push(error.message));
  showProgress((waitingFor = null));
  const dialog = one("#next-revision"), isIfc = names.some((name) => /\.ifc(zip)?$/i.test(name));
  if (names.length && (purpose === "revision" || (purpose === "receive" && isIfc && dialog && "hasIfc" in dialog.dataset))) {
    one("form", dialog).names = names;
    one("[data-names]", dialog).textContent = names.join(", ");
    dialog.showModal();
  } else if (names.length) {
    await act(purpose, { names }).catch((error) => problems.push(error.message));
  }
  if (problems.length) toast(problems.join("\n"), true);
}

addEventListener("change", ({ target }) => {
  if (target.type !== "file") return;
  bring([...target.files], target.parentNode.dataset.drop);
  target.value = "";
});
addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  document.body.classList.remove("dragging");
  const zone = event.target.closest(".card")?.querySelector("[data-drop]") ?? one(".drop") ?? one("[data-drop]");
  if (zone) bring([...event.dataTransfer.files], zone.dataset.drop);
  else toast(said.drop_elsewhere, true);
});

/** Show the page anew, keeping what is being typed and what is unfolded. */
async function renew() {
  if (one("dialog[open]")) return;
  if (location.pathname === "/results") {
    hasEnded = true;
    return location.reload();
  }
  const html = await (await fetch(location.href)).text();
  const fresh = one("#page", new DOMParser().parseFromString(html, "text/html"));
  const focused = document.activeElement, top = scrollY, refused = one(".notice.fail")?.textContent;
  const twin = (node) => one(`#${CSS.escape(node.id)}`, fresh);
  every("details[id]").forEach((fold) => twin(fold)?.toggleAttribute("open", fold.open));
  for (const form of every("form[id]")) {
    if (form.matches(".dirty, :focus-within:not(.saved)")) twin(form)?.replaceWith(form);
  }
  one("#page").replaceWith(fresh);
  scrollTo(0, ![undefined, refused].includes(one(".notice.fail")?.textContent) ? 0 : top);
  if (focused.isConnected) focused.focus({ preventScroll: true });
}

let timer, isLooking = false, isCutOff = false;

/** Asking also tells the server that a page is still open. */
async function look() {
  clearTimeout(timer);
  if (hasEnded) return;
  timer = setTimeout(look, document.body.classList.contains("busy") ? 250 : 2500);
  if (isLooking) return;
  isLooking = true;
  try {
    const { stage, version } = await (await fetch(`/state${query()}`)).json();
    const isStale = state().version && version && (version !== state().version || "busy" in state());
    if (!stage && isStale && !waitingFor && !hasEnded) await renew();
    if (isCutOff) toast("");
    isCutOff = false;
    if (!hasEnded) showProgress(waitingFor ?? stage);
  } catch {
    if (!hasEnded) {
      showProgress(null);
      toast(said.unreachable, (isCutOff = true));
    }
  }
  isLooking = false;
}

if ("busy" in state()) showProgress([said.checking]);
look();
